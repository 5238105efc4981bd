"""Records PyTorch's answers for the core ops and the example models, for test/kernels to compare with."""

import argparse
import json
import sys
from pathlib import Path

sys.dont_write_bytecode = True

import torch

import elementwise  # noqa: F401 (importing registers its ops)
import models
import network  # noqa: F401
import structured  # noqa: F401
from cases import OPS, record

parser = argparse.ArgumentParser(prog='python3 scripts/record-torch', description=__doc__)
parser.add_argument('--out', type=Path, default=Path(__file__).parents[2] / 'test/kernels/recorded', help='folder to write')
parser.add_argument('--seed', type=int, default=1)
parser.add_argument('--rounds', type=int, default=1, help='times to go through each op\'s edge cases and dtypes')
options = parser.parse_args()

torch.set_num_threads(1)
compact = {'separators': (',', ':'), 'allow_nan': False}
cases = [json.dumps(case, **compact) + '\n' for op in OPS for case in record(op, options.seed, options.rounds)]
answers = json.dumps({'torch': torch.__version__, **models.record()}, **compact) + '\n'
options.out.mkdir(parents=True, exist_ok=True)
(options.out / 'ops.jsonl').write_text(''.join(cases))
(options.out / 'models.json').write_text(answers)
print(f'{len(cases)} cases of {len(OPS)} ops written to {options.out}', file=sys.stderr)
