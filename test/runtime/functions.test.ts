import { readFileSync } from 'node:fs';
import { aclop, device, info, supports } from 'node-cann';
import { simulator } from 'node-cann/testing';
import { describe, expect, onTestFinished, test } from 'vitest';
import { native } from '../../runtime/backend/native.js';
import { cannErrorOf } from './support.js';

function playing(setting: Parameters<typeof simulator.play>[0]) {
  const { product, release } = info();
  simulator.play(setting);
  onTestFinished(() => simulator.play({ product, release }));
}

describe('plain C functions', () => {
  test('strings and structs come back whole', () => {
    playing({ release: '9.1.0' });
    expect(native.aclsysGetVersionStr('runtime')).toBe('9.1.0');
    playing({ release: '8.1.RC1' });
    expect(native.aclsysGetCANNVersion('ACL_PKG_NAME_CANN').version).toBe('8.1.RC1');
    expect(info().release).toBe('8.1.RC1');
  });

  test('a failure names the function', () => {
    simulator.fail('aclrtGetMemInfo', { status: 507899 });
    expect(cannErrorOf(() => device().memoryInfo())).toMatchObject({ op: 'aclrtGetMemInfo', status: 507899 });
  });

  test('an unknown name, a released handle and a range past the end never reach the library', () => {
    info();
    const [stream, memory] = [native.createStream(0), native.allocate(0, 64, 0)];
    simulator.resetCalls();
    expect(() => native.aclrtGetMemInfo(0, 'HBM' as never)).toThrow('HBM is not a value of its enum');
    expect(() => native.aclrtQueryEventStatus(1 << 20)).toThrow('released');
    expect(() => native.aclrtMemsetAsync(memory, 32, 33, 0, 33, stream)).toThrow('past the end');
    expect(Object.keys(simulator.calls())).toEqual(['aclrtSetCurrentContext']);
    native.destroyStream(stream);
    native.release(memory);
  });
});

describe('supports', () => {
  test('goes by the product for a single op', () => {
    const supported = (product: 'atlas-a2' | 'atlas-200i-a2' | 'ascend-950') => {
      playing({ product });
      return [supports(aclop.ops.add), supports(aclop.ops.roll)];
    };
    expect([supported('ascend-950'), supported('atlas-200i-a2'), supported('atlas-a2')]).toEqual([
      [false, false],
      [true, false],
      [true, true],
    ]);
  });

  test("the list of simulated single ops is the simulator's own", () => {
    const types = readFileSync('native/sim/aclop/operators.cc', 'utf8').match(/(?<=^ +\{")\w+(?=", \{\d)/gm);
    expect(readFileSync('native/sim/aclop/computed.txt', 'utf8').trim().split('\n')).toEqual(types);
  });
});
