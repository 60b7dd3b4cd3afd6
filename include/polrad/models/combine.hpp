#pragma once

#include <string>
#include <utility>

#include <polrad/models/detail/call.hpp>
#include <polrad/models/detail/merge.hpp>
#include <polrad/models/model.hpp>

/// Models made of two others. They keep the batch forms, ranges and breaks of both.
namespace polrad::models {

/// a × first + b × second, such as a nucleus's g₁ from the proton's and the neutron's.
template <model First, model Second>
class weighted_sum : public detail::formula<weighted_sum<First, Second>> {
 public:
  weighted_sum(double a, First first, double b, Second second)
      : a_(a), b_(b), first_(std::move(first)), second_(std::move(second)) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return a_ * detail::call(first_, x, q2) + b_ * detail::call(second_, x, q2);
  }

  model_info info() const {
    const model_info one = detail::info_of(first_);
    const model_info other = detail::info_of(second_);
    return detail::merged(one.name == other.name ? one.name : one.name + " + " + other.name, one,
                          other);
  }

 private:
  double a_;
  double b_;
  First first_;
  Second second_;
};

/// first × second, such as the deuteron's F₂ times a nuclear ratio.
template <model First, model Second>
class product : public detail::formula<product<First, Second>> {
 public:
  product(First first, Second second) : first_(std::move(first)), second_(std::move(second)) {}

  template <number T>
  T evaluate(const T& x, const T& q2) const {
    return detail::call(first_, x, q2) * detail::call(second_, x, q2);
  }

  model_info info() const {
    const model_info one = detail::info_of(first_);
    const model_info other = detail::info_of(second_);
    return detail::merged(one.name + " * " + other.name, one, other);
  }

 private:
  First first_;
  Second second_;
};

}  // namespace polrad::models
