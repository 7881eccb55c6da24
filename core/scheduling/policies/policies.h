#pragma once

#include "core/scheduling/policy.h"

// To add a policy, define one of these in a new file, and list it in policy.cpp.
namespace sledscope::policy_of {

Policy fcfs();
Policy sstf();
Policy clook();
Policy sdf();
Policy sptf();
Policy asptf();
Policy gsptf();
Policy zfcfs();
Policy zsptf();
Policy ztsptf();
Policy pyramid();

} // namespace sledscope::policy_of
