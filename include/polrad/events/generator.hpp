#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <thread>
#include <utility>
#include <vector>

#include <polrad/events/detail/sampler.hpp>

namespace polrad {

/// Unweighted events of the unpolarized cross section over a region. Threads may share it, and
/// copies are cheap.
///
/// With the calculator's exponentiation, which is the default, the events are those of `resum`;
/// without, those of the first order.
class event_generator {
 public:
  /// Finds the ceilings and the cross section. Throws `argument_error` for a region that is empty
  /// or unbounded. A negative probability throws `argument_error` or `model_error`, here or in
  /// `run`.
  POLRAD_COLD event_generator(const event_target& target, const beam& beams, const region& limits,
                              const event_options& options = {})
      : event_generator(std::vector{target}, beams, limits, options) {}

  /// For a mixture of nuclei, of which the first is the one that is studied.
  POLRAD_COLD event_generator(std::vector<event_target> targets, const beam& beams,
                              const region& limits, const event_options& options = {})
      : sampler_(std::make_shared<const detail::event_sampler>(std::move(targets), beams, limits,
                                                               options)) {
    find_cross_section();
  }

  /// In nb per nucleon. The error is statistical, one standard deviation.
  estimate cross_section() const { return total_; }
  estimate cross_section(event_channel channel) const {
    return channels_[static_cast<std::size_t>(channel)];
  }

  const beam& beams() const { return sampler_->beams(); }
  nucleus<spin::zero> first_nucleus() const { return sampler_->first_nucleus(); }
  std::vector<warning> warnings() const { return sampler_->warnings(); }

  /// 0 if the events have no spin weights, 1 with `vector`, and 2 with `tensor` too.
  std::size_t spin_rank() const { return sampler_->rank(); }

  /// Hands the seed's first `count` events to `receive` in their order, in bounded memory. Before
  /// that `prepare`, if given, gets each block on some thread, for work such as formatting.
  event_counts run(std::uint64_t count, const std::function<void(const event_block&)>& receive,
                   const std::function<void(event_block&)>& prepare = {}) const {
    using sampler = detail::event_sampler;
    const unsigned threads = sampler_->options.threads;
    const double per_block = sampler::block_size * total_.value / sampler_->ceiling();
    std::vector<sampler::block> drawn(
        4 * (threads > 0 ? threads : std::max(1U, std::thread::hardware_concurrency())));
    std::vector<event_block> blocks(drawn.size());
    event_counts counts;
    for (std::uint64_t number = 0; counts.events < count;) {
      const double needed = std::ceil(static_cast<double>(count - counts.events) / per_block);
      const auto size =
          static_cast<std::size_t>(std::min(needed, static_cast<double>(drawn.size())));
      detail::parallel_for(size, threads,
                           [&](std::size_t k) { sampler_->fill_block(number + k, drawn[k]); });
      std::size_t used = 0;
      for (; used < size && counts.events < count; ++used, ++number) {
        event_block& block = blocks[used];
        std::swap(block.events, drawn[used].events);
        block.events.resize(std::min<std::uint64_t>(block.events.size(), count - counts.events));
        block.first = counts.events;
        block.text.clear();
        for (const event& each : block.events) tally(each, counts);
        counts.tries += counts.events < count ? sampler::block_size
                                              : drawn[used].places[block.events.size() - 1] + 1;
      }
      if (prepare) detail::parallel_for(used, threads, [&](std::size_t k) { prepare(blocks[k]); });
      for (std::size_t k = 0; k < used; ++k) receive(blocks[k]);
    }
    return counts;
  }

  /// The same, all at once.
  std::vector<event> operator()(std::size_t count) const {
    std::vector<event> all;
    all.reserve(count);
    run(count, [&](const event_block& block) {
      all.insert(all.end(), block.events.begin(), block.events.end());
    });
    return all;
  }

 private:
  static void tally(const event& each, event_counts& counts) {
    ++counts.events;
    counts.sum_of_weights += each.weight;
    counts.above_ceiling += each.weight > 1 ? 1 : 0;
    counts.largest_weight = std::max(counts.largest_weight, each.weight);
    counts.negative_states += has_negative_state(each.spin) ? 1 : 0;
  }

  /// Along the laboratory's axes, and along the one with the largest vector part.
  static bool has_negative_state(const spin_weights& spin) {
    constexpr double margin = 1e-3;
    const double size2 = spin.p(spin.vector);
    if (size2 > 0 && std::sqrt(size2) > 1 + margin + spin.q(spin.vector) / size2) return true;
    return std::any_of(spin.tensor.begin(), spin.tensor.begin() + 3,
                       [](double q) { return q > 0.5 + margin || q < -1 - margin; });
  }

  POLRAD_COLD void find_cross_section() {
    constexpr std::size_t most_blocks = std::size_t{1} << 20;
    detail::event_sampler::moments sums{};
    for (std::size_t done = 0, more = 32;;) {
      std::vector<detail::event_sampler::moments> found(more);
      detail::parallel_for(more, sampler_->options.threads,
                           [&](std::size_t k) { found[k] = sampler_->estimate_block(done + k); });
      done += more;
      const auto tries = static_cast<double>(done * detail::event_sampler::block_size);
      const auto mean = [tries](const std::array<double, 2>& sum) -> estimate {
        return {sum[0] / tries, std::sqrt(std::max(sum[1] - sum[0] * sum[0] / tries, 0.0)) / tries};
      };
      std::array<double, 2> whole{};
      for (std::size_t k = 0; k < sums.size(); ++k) {
        for (std::size_t n = 0; n < 2; ++n) {
          for (const auto& each : found) sums[k][n] += each[k][n];
          whole[n] += sums[k][n];
        }
        channels_[k] = mean(sums[k]);
      }
      total_ = mean(whole);
      const double miss = total_.error / (sampler_->options.precision * total_.value);
      if (miss <= 1) return;
      if (done >= most_blocks || !(total_.value > 0))
        throw convergence_error("the cross section " + detail::text(total_.value) +
                                " nb keeps the error " + detail::text(total_.error, 2));
      more = std::min(4 * done,
                      static_cast<std::size_t>(static_cast<double>(done) * (miss * miss - 1)) + 4);
    }
  }

  std::shared_ptr<const detail::event_sampler> sampler_;
  estimate total_;
  std::array<estimate, 4> channels_;
};

}  // namespace polrad
