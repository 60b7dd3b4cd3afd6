/// Named sets of points: the original's grid, and the published bin centres of three experiments.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

#include <polrad/runtime/detail/choice.hpp>

namespace polrad::detail::by_name {

struct preset {
  std::string source;
  bool by_q2 = false;
  std::vector<std::array<double, 2>> points;  ///< x with y, or with Q² in GeV²
};

inline preset original_grid(std::string_view /*target*/) {
  constexpr std::array ys{0.01, 0.015, 0.02, 0.03, 0.04, 0.05, 0.06, 0.07, 0.08, 0.09, 0.1,  0.125,
                          0.15, 0.175, 0.2,  0.3,  0.4,  0.5,  0.6,  0.65, 0.7,  0.75, 0.8,  0.825,
                          0.85, 0.875, 0.9,  0.91, 0.92, 0.93, 0.94, 0.95, 0.96, 0.97, 0.98, 0.99};
  preset grid{"the grid of POLRAD 2.0", false, {}};
  for (const double x : {0.001, 0.01, 0.1, 0.5, 0.9}) {
    for (const double y : ys) grid.points.push_back({x, y});
  }
  return grid;
}

inline preset smc_bins(std::string_view target) {
  if (target == "d")
    return {"the deuteron bins of SMC (1998; INSPIRE 471981)",
            true,
            {{0.001, 0.3},
             {0.002, 0.5},
             {0.002, 0.7},
             {0.005, 1.3},
             {0.008, 2.1},
             {0.014, 3.5},
             {0.025, 5.5},
             {0.035, 7.5},
             {0.049, 10},
             {0.077, 14.4},
             {0.121, 20.6},
             {0.172, 26.8},
             {0.241, 34.3},
             {0.342, 43.9},
             {0.479, 54.8}}};
  return {"the proton bins of SMC (1998; INSPIRE 471981)",
          true,
          {{0.001, 0.3},
           {0.002, 0.5},
           {0.002, 0.7},
           {0.005, 1.3},
           {0.008, 2.1},
           {0.014, 3.6},
           {0.025, 5.7},
           {0.035, 7.8},
           {0.049, 10.4},
           {0.077, 14.9},
           {0.122, 21.3},
           {0.173, 27.8},
           {0.242, 35.6},
           {0.342, 45.9},
           {0.48, 58}}};
}

inline preset hermes_bins(std::string_view target) {
  if (target == "he3")
    return {"the helium-3 bins of HERMES (1997; INSPIRE 440904)",
            true,
            {{0.033, 1.22},
             {0.047, 1.47},
             {0.065, 1.73},
             {0.087, 1.99},
             {0.119, 2.3},
             {0.168, 2.65},
             {0.244, 3.07},
             {0.342, 3.86},
             {0.464, 5.25}}};
  return {"the proton and deuteron bins of HERMES (2007; INSPIRE 726689)",
          true,
          {{0.0058, 0.26}, {0.0096, 0.41},  {0.0142, 0.57}, {0.019, 0.73},  {0.0248, 0.82},
           {0.0264, 1.12}, {0.0325, 0.87},  {0.0329, 1.25}, {0.0399, 0.9},  {0.0403, 1.38},
           {0.0498, 0.93}, {0.0506, 1.54},  {0.0643, 1.25}, {0.0645, 1.85}, {0.0655, 2.58},
           {0.0823, 1.31}, {0.0824, 2.06},  {0.0835, 3.08}, {0.1051, 1.38}, {0.1054, 2.29},
           {0.1064, 3.65}, {0.1344, 1.46},  {0.1347, 2.56}, {0.1358, 4.3},  {0.1719, 1.56},
           {0.1722, 2.87}, {0.1734, 5.05},  {0.2191, 1.67}, {0.22, 3.18},   {0.2213, 5.87},
           {0.2786, 1.98}, {0.281, 3.77},   {0.2824, 6.94}, {0.355, 2.46},  {0.3585, 4.62},
           {0.3603, 8.25}, {0.452, 3.08},   {0.4567, 5.61}, {0.4589, 9.72}, {0.5629, 3.9},
           {0.5798, 6.77}, {0.5823, 11.36}, {0.6921, 6.32}, {0.7173, 9.56}, {0.7311, 14.29}}};
}

inline preset e142_bins(std::string_view /*target*/) {
  return {"the bins of E142 (Phys. Rev. D54 (1996) 6620)",
          true,
          {{0.035, 1.1},
           {0.05, 1.2},
           {0.082, 1.8},
           {0.124, 2.5},
           {0.175, 3.1},
           {0.246, 3.7},
           {0.343, 4.4},
           {0.466, 5.5}}};
}

/// An experiment's bins may depend on the target.
inline constexpr std::array<choice<preset (*)(std::string_view)>, 4> presets{
    {{"kin_net", original_grid},
     {"kin_smc", smc_bins},
     {"kin_hermes", hermes_bins},
     {"kin_e142", e142_bins}}};

}  // namespace polrad::detail::by_name
