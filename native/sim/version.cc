#include <cstdio>
#include <cstring>

#include "call.h"
#include "settings.h"

using namespace sim;

namespace {

constexpr size_t kVersionLength = sizeof(aclCANNPackageVersion::version);

std::string interfaceVersion() {
  if (!settings().aclVersion.empty()) return settings().aclVersion;
  return releaseAtLeast(9, 0) ? "1.17.0" : releaseAtLeast(8, 5) ? "1.16.0" : "1.13.0";
}

}  // namespace

aclError aclrtGetVersion(int32_t* majorVersion, int32_t* minorVersion, int32_t* patchVersion) {
  // A failed call leaves rubbish behind, to expose a caller that uses it.
  for (int32_t* part : {majorVersion, minorVersion, patchVersion}) {
    if (part != nullptr) *part = 0x5A5A5A5A;
  }
  return call(__func__, [&] {
    std::sscanf(interfaceVersion().c_str(), "%d.%d.%d", notNull(majorVersion, "majorVersion"),
                notNull(minorVersion, "minorVersion"), notNull(patchVersion, "patchVersion"));
  });
}

const char* aclrtGetSocName() {
  return callForValue(__func__, [] {
    if (settings().devices == 0) refuse(ACL_ERROR_RT_NO_DEVICE, "no device was found");
    return socName(product());
  });
}

aclError aclsysGetCANNVersion(aclCANNPackageName, aclCANNPackageVersion* version) {
  return call(__func__, [&] {
    const char* release = settings().release.c_str();
    *notNull(version, "version") = {};
    std::snprintf(version->version, kVersionLength, "%s", release);
    std::sscanf(release, "%63[^.].%63[^.].%63[^.-]%*c%63s", version->majorVersion, version->minorVersion,
                version->releaseVersion, version->patchVersion);
  });
}

aclError aclsysGetVersionStr(char* pkgName, char* versionStr) {
  return call(__func__, [&] {
    requireRelease(8, 5);
    if (std::strcmp(notNull(pkgName, "pkgName"), "runtime") != 0) {
      refuse(ACL_ERROR_INVALID_FILE, "package " + std::string(pkgName) + " has no version.info");
    }
    std::snprintf(notNull(versionStr, "versionStr"), kVersionLength, "%s", settings().release.c_str());
  });
}
