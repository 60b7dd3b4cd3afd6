#pragma once

#include <memory>

#include <polrad/models/model.hpp>
#include <polrad/targets/target.hpp>

namespace polrad::detail {

/// One of the functions of an `Owner`, which is made from a target and holds tables. Copies share
/// them.
template <class Owner, batch (Owner::*Function)(const batch&, const batch&) const>
class shared_function : public formula<shared_function<Owner, Function>> {
 public:
  template <spin J>
  explicit shared_function(const nucleus<J>& target)
      : owner_(std::make_shared<const Owner>(nucleon_content(target))) {}

  /// With the tables of another function of the same target.
  template <batch (Owner::*Other)(const batch&, const batch&) const>
  explicit shared_function(const shared_function<Owner, Other>& other) : owner_(other.owner_) {}

  batch evaluate(const batch& x, const batch& q2) const { return ((*owner_).*Function)(x, q2); }
  double evaluate(double x, double q2) const { return evaluate(batch(x), batch(q2))[0]; }
  model_info info() const { return owner_->info(Function); }

 private:
  template <class Same, batch (Same::*)(const batch&, const batch&) const>
  friend class shared_function;

  std::shared_ptr<const Owner> owner_;
};

}  // namespace polrad::detail
