#pragma once

// Kept for programs that include it from here.
#include "core/workload/placed_requests.h"
