// The one function behind node-cann/testing. A command is words on separate lines; the answer is JSON:
// {"value": ...} or {"error": "..."}. The protocol is private to this package.
#include <cstdio>
#include <utility>

#include "aclop/models.h"
#include "injection.h"
#include "objects.h"
#include "settings.h"
#include "stream.h"

using namespace sim;

namespace {

using Words = std::vector<std::string>;

Words split(const std::string& command) {
  Words words(1);
  for (const char letter : command) {
    if (letter == '\n') {
      words.emplace_back();
    } else {
      words.back() += letter;
    }
  }
  return words;
}

std::string quote(const std::string& text) {
  std::string quoted = "\"";
  for (const unsigned char letter : text) {
    char escape[8];
    std::snprintf(escape, sizeof escape, letter < ' ' || letter == '"' || letter == '\\' ? "\\u%04x" : "%c", letter);
    quoted += escape;
  }
  return quoted + '"';
}

template <typename Counts>
std::string toJson(const Counts& counts) {
  std::string members;
  for (const auto& [name, count] : counts)
    members += (members.empty() ? "" : ",") + quote(name) + ":" + std::to_string(count);
  return "{" + members + "}";
}

std::string live() {
  auto counts = liveObjects();
  counts["deviceBlocks"] = memoryUseOfAllDevices().blocks;
  counts["deviceBytes"] = memoryUseOfAllDevices().bytes;
  counts["hostBlocks"] = memoryUse(kHost).blocks;
  counts["hostBytes"] = memoryUse(kHost).bytes;
  return toJson(counts);
}

std::string toJson(const Words& texts) {
  std::string items;
  for (const std::string& text : texts) items += (items.empty() ? "" : ",") + quote(text);
  return "[" + items + "]";
}

// inject, call or task, name, nth, times, fail or delay, status or milliseconds
std::string addInjection(const Words& words) {
  Injection injection;
  injection.target = words.at(1) == "task" ? Injection::Target::Task : Injection::Target::Call;
  injection.name = words.at(2);
  injection.nth = std::stoll(words.at(3));
  injection.times = std::stoll(words.at(4));
  injection.fails = words.at(5) == "fail";
  if (injection.fails) {
    injection.status = std::stoi(words.at(6));
  } else {
    injection.delayMs = std::stoll(words.at(6));
  }
  return std::to_string(inject(injection));
}

// play, then pairs of key and value.
std::string playWords(const Words& words) {
  Settings played = settings();
  for (size_t i = 1; i < words.size(); i += 2) assign(played, words[i], words.at(i + 1), words[i]);
  play(played);
  return "null";
}

void reset() {
  cancelInjections();
  for (const auto& context : allContexts()) {
    if (!std::exchange(context->failure, std::nullopt)) continue;
    for (const auto& stream : context->streams) stream->forgetFailure();
  }
  callCounts().clear();
  takeFaults();
  aclop::forgetModels();
  playEnvironment();
}

std::string perform(const Words& words) {
  const std::string& verb = words.front();
  if (verb == "live") return live();
  if (verb == "calls") return toJson(callCounts());
  if (verb == "faults") return toJson(takeFaults());
  if (verb == "takeModels") return toJson(aclop::takeModels());
  if (verb == "inject") return addInjection(words);
  if (verb == "hits") return std::to_string(injectionById(std::stoul(words.at(1))).hits);
  if (verb == "play") return playWords(words);
  if (verb == "cancel") {
    cancelInjection(std::stoul(words.at(1)));
  } else if (verb == "resetCalls") {
    callCounts().clear();
  } else if (verb == "reset") {
    reset();
  } else {
    refuse(ACL_ERROR_INVALID_PARAM, "unknown command " + verb);
  }
  return "null";
}

}  // namespace

// The answer lasts until the thread's next command or aclGetRecentErrMsg.
ACL_EXPORT const char* nodeCannSimControl(const char* command) {
  const Locked locked;
  std::string& answer = thisThread()->returnedText;
  try {
    answer = "{\"value\":" + perform(split(notNull(command, "command"))) + "}";
  } catch (...) {
    answer = "{\"error\":" + quote(currentFailure(ACL_ERROR_INVALID_PARAM).text) + "}";
  }
  return answer.c_str();
}
