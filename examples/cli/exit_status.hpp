#pragma once

namespace polrad::cli {

enum exit_status : int { all_rows_ok = 0, some_rows_failed = 1, cannot_run = 2 };

}  // namespace polrad::cli
