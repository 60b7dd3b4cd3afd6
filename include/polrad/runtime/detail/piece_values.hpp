/// The single models and kernels of one configuration.
#pragma once

#include <array>
#include <cmath>
#include <cstddef>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

#include <polrad/kernels/born.hpp>
#include <polrad/kernels/delta.hpp>
#include <polrad/kernels/photon_emission.hpp>
#include <polrad/kernels/theta.hpp>
#include <polrad/runtime/detail/experiment.hpp>
#include <polrad/runtime/detail/units.hpp>
#include <polrad/runtime/pieces.hpp>

namespace polrad::detail::by_name {

class piece_values {
 public:
  using cells = std::vector<std::optional<double>>;

  struct piece {
    runtime::result::column_names columns;
    /// One of the two is in use. Cells beyond the columns are dropped.
    std::function<cells(const runtime::point&)> of_model;
    std::function<cells(const kinematics&, const runtime::photon&)> of_kernel;
  };

  POLRAD_COLD explicit piece_values(const runtime::configuration& options) : beams_(options) {
    options.check();
    const any_target target =
        for_set(find_target_choice(options.text("target")).target, options.text("models"));
    const runtime_model_set set = choose_models(target, options);
    notes = model_notes(set.describe());
    const functions_at functions = std::visit(
        [&]<target_policy Target>(const Target& own) -> functions_at {
          return [rc = by_spin<Target::spin>::adaptive_calculator(own, set, options)](
                     double x, double q2) { return rc.structure_functions(x, q2); };
        },
        target);
    const auto rank = static_cast<std::size_t>(spin_of(target));
    add_structure_functions(functions, rank);
    add_partons<slot::densities>("partons", set);
    add_partons<slot::helicities>("helicities", set);
    add_form_factors(set, rank);
    add_kernels(functions, chosen_axis(options), rank);
    add_emission(functions, chosen_axis(options), rank);
    add_delta(set, options.number("inelasticity-cut").value_or(no_cut));
  }

  const piece& named(const std::string& name) const {
    if (const auto found = pieces_.find(name); found != pieces_.end()) return found->second;
    std::vector<std::string> known;
    for (const auto& each : pieces_) known.push_back(each.first);
    throw argument_error("this target and these models have no " + excerpt(name) + "; there are " +
                         joined_by(", ", known));
  }

  runtime::result evaluate(const piece& which, const runtime::point& given,
                           const runtime::photon& photon) const {
    runtime::result found(which.columns);
    std::optional<located_point> at;
    if (which.of_kernel && !(at = beams_.locate({given}, found))) return found;
    const outcome<cells> values = guarded<cells>([&]() -> outcome<cells> {
      return {.result = at ? which.of_kernel(at->point, photon) : which.of_model(given)};
    });
    found.status = values.status;
    found.message = values.message;
    const std::size_t first = at ? point_columns : 0;
    for (std::size_t k = first; values.result && k < found.cells.size(); ++k)
      found.cells[k] = (*values.result)[k - first];
    return found;
  }

  std::vector<runtime::note> notes;

 private:
  using functions_at = std::function<structure_functions(double, double)>;

  static runtime::result::column_names shared(std::vector<std::string> names) {
    return std::make_shared<const std::vector<std::string>>(std::move(names));
  }

  /// The first `count` of the names, or all.
  static std::vector<std::string> listed(std::string_view names, std::size_t count = 0) {
    std::vector<std::string> all = split_at(',', names);
    if (count > 0) all.resize(count);
    return all;
  }

  static double checked_q2(const runtime::point& at) {
    if (!(at.q2 >= 0 && is_finite(*at.q2)))
      throw kinematics_error("Q2 must be finite and not below 0");
    return *at.q2;
  }

  static std::optional<double> ratio(double above, double below) {
    return below != 0 ? std::optional(above / below) : std::nullopt;
  }

  void add_structure_functions(const functions_at& functions, std::size_t rank) {
    pieces_["structure_functions"] = {
        shared(listed("F1,F2,R,g1,g2,A1,A2,b1,b2,b3,b4", 3 + 4 * rank)),
        [functions](const runtime::point& at) -> cells {
          const double x = at.x.value_or(0);
          const structure_functions sf = functions(x, checked_q2(at));
          const double gamma2 = 4 * nucleon_mass2 * x * x / *at.q2;
          return {sf.f1,
                  sf.f2,
                  ratio((1 + gamma2) * sf.f2 - 2 * x * sf.f1, 2 * x * sf.f1),
                  sf.g1,
                  sf.g2,
                  ratio(sf.g1 - gamma2 * sf.g2, sf.f1),
                  ratio(std::sqrt(gamma2) * (sf.g1 + sf.g2), sf.f1),
                  sf.b1,
                  sf.b2,
                  sf.b3,
                  sf.b4};
        },
        {}};
  }

  template <slot Slot>
  void add_partons(const char* name, const runtime_model_set& set) {
    if (!holds<Slot>(set)) return;
    const auto values = [in = inputs::get<Slot>(set)](const runtime::point& at) {
      if (!(at.x > 0 && at.x < 1 && checked_q2(at) > 0))
        throw kinematics_error("partons need 0 < x < 1 and Q2 > 0");
      const partons all = in.source(*at.x, *at.q2);
      cells found;
      for (const auto member : flavours<double>) {
        const batch x = *at.x;
        refuse(in, all.*member, &x, *at.q2);
        found.emplace_back(all.*member);
      }
      return found;
    };
    pieces_[name] = {shared(listed(flavour_names)), values, {}};
  }

  void add_form_factors(const runtime_model_set& set, std::size_t rank) {
    const auto whole = [set](const runtime::point& at) -> cells {
      const form_factors g = at_q2<slot::elastic, basic_form_factors>(set, checked_q2(at));
      return {g.charge, g.magnetic, g.quadrupole};
    };
    pieces_["form_factors"] = {shared(listed("charge,magnetic,quadrupole", rank + 1)), whole, {}};
    if (!holds<slot::nucleons>(set)) return;
    const auto bound = [set](const runtime::point& at) -> cells {
      const auto g = at_q2<slot::nucleons, basic_nucleon_form_factors>(set, checked_q2(at));
      return {g.proton.charge, g.proton.magnetic, g.neutron.charge, g.neutron.magnetic};
    };
    pieces_["nucleon_form_factors"] = {shared(listed("gep,gmp,gen,gmn")), bound, {}};
  }

  void add_kernel(const char* name, std::vector<std::string> columns,
                  std::function<cells(const kinematics&, const runtime::photon&)> values) {
    pieces_[name] = {shared(with_point_columns(std::move(columns))), {}, std::move(values)};
  }

  void add_kernels(const functions_at& functions, const oblique& axis, std::size_t rank) {
    add_kernel("kinematics", listed("W2,S,X,lambda_s,lambda_q,tau_min,tau_max"),
               [](const kinematics& p, const runtime::photon&) -> cells {
                 return {p.w2(),       p.s(),       p.s_final(), p.lambda_s(),
                         p.lambda_q(), p.tau_min(), p.tau_max()};
               });
    add_kernel("born",
               listed("born_u,anomalous_u,born_p,anomalous_p,born_q,anomalous_q", 2 * rank + 2),
               [functions, axis](const kinematics& p, const runtime::photon&) -> cells {
                 const structure_functions sf = functions(p.x(), p.q2());
                 const auto plain = born(p, axis, sf);
                 const auto more = anomalous_moment(p, axis, sf);
                 return {plain[0], more[0], plain[1], more[1], plain[2], more[2]};
               });

    std::vector<std::array<int, 2>> places;
    std::vector<std::string> names{"tau"};
    for (std::size_t i = 0; i < powers_of_r.size(); ++i) {
      for (std::size_t j = 0; j < powers_of_r[i]; ++j) {
        places.push_back({static_cast<int>(i + 1), static_cast<int>(j + 1)});
        names.push_back("theta_" + std::to_string(10 * i + j + 11));
      }
    }
    add_kernel("theta", names, [places, axis](const kinematics& p, const runtime::photon& k) {
      const theta_values<double> all = theta(p, axis, k.tau);
      cells found{k.tau};
      for (const auto& [i, j] : places) found.emplace_back(all(i, j));
      return found;
    });
  }

  void add_emission(const functions_at& functions, const oblique& axis, std::size_t rank) {
    std::vector<std::string> names = listed("true_x,true_Q2,sigma_u,sigma_p,sigma_q", 3 + rank);
    for (int i = 1; i <= 8; ++i) names.push_back("kernel_" + std::to_string(i));
    add_kernel("photon_emission", names,
               [functions, axis, rank](const kinematics& p, const runtime::photon& k) {
                 const photon_emission one(p, axis, {k.v, k.tau, k.phi * radians_per_degree});
                 const auto sigma = one.cross_section(functions(one.true_x(), one.true_q2()));
                 cells found{one.true_x(), one.true_q2()};
                 for (std::size_t n = 0; n <= rank; ++n) found.emplace_back(sigma[n]);
                 for (int i = 1; i <= 8; ++i) found.emplace_back(one.kernel(i));
                 return found;
               });
  }

  void add_delta(const runtime_model_set& set, double cut) {
    add_kernel("delta", listed("delta_v,delta_soft_vertex,delta_inf,vacuum"),
               [set, cut](const kinematics& p, const runtime::photon&) -> cells {
                 const auto vacuum = [&](double q2) { return at_q2<slot::vacuum>(set, q2); };
                 return {delta_v(p, vacuum, cut), delta_soft_vertex(p, cut), delta_inf(p, cut),
                         vacuum(p.q2())};
               });
  }

  experiment beams_;
  std::map<std::string, piece> pieces_;
};

}  // namespace polrad::detail::by_name
