/* The afterburner for C and Fortran hosts. Link polrad::runtime. No function throws or stops the
 * program, and threads may share an afterburner. Energies are in GeV. */
#ifndef POLRAD_AFTERBURNER_H
#define POLRAD_AFTERBURNER_H

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#pragma GCC visibility push(default)

enum polrad_status {
  polrad_ok,
  polrad_unphysical,
  polrad_model_failure,
  polrad_not_converged,
  polrad_no_born,
  polrad_bad_input
};

enum polrad_channel { polrad_none, polrad_inelastic, polrad_elastic, polrad_quasielastic };

typedef struct polrad_afterburner polrad_afterburner;

/* The host's event in any one frame. Each vector is E, px, py, pz; the target is one nucleon. */
typedef struct polrad_lepton {
  double incoming[4];
  double scattered[4];
  double target[4];
  int64_t number; /* with the seed it fixes the random numbers, so each event needs its own */
} polrad_lepton;

/* Unless the status is polrad_ok, all numbers are zero. */
typedef struct polrad_radiation {
  int status;
  int channel;
  int above_ceiling; /* 1 if the weight is raised, since the photon was drawn too seldom */
  double photon[4];
  double true_q[4];
  double true_q2;
  double true_w2;
  double v;
  double weight; /* observed/born, unpolarized */
  double weight_error;
  double spin[9];      /* p_x, p_y, p_z, q_xx, q_yy, q_zz, q_xy, q_xz, q_yz */
  double born_spin[9]; /* the same for the Born cross section */
} polrad_radiation;

/* The host's own F2 per nucleon. Threads call it at once, and its values must never change. */
typedef double polrad_function(double x, double q2, void* data);

/* `options` are those of polrad generate, as in "--target d --beam 10.6 --seed 7". `f2` may be
 * null. On failure this returns null, with the cause in `message`, which holds `size` characters.
 */
polrad_afterburner* polrad_afterburner_create(const char* options, polrad_function* f2, void* data,
                                              char* message, size_t size);

void polrad_afterburner_destroy(polrad_afterburner* afterburner);

/* For `count` leptons; many at once are faster. Returns the status of the first that fails, with
 * its cause in `message`, or polrad_ok. */
int polrad_radiate(const polrad_afterburner* afterburner, size_t count,
                   const polrad_lepton* leptons, polrad_radiation* results, char* message,
                   size_t size);

/* RADGEN's two subroutines, as gfortran calls them. They share one afterburner, which takes further
 * options from the environment variable POLRAD_OPTIONS. A failure gives the weight 0 and a line on
 * standard error. */
/* NOLINTBEGIN(readability-identifier-naming): the compiler adds the underscore. */
void radgen_init_(const char* target, const float* beam, const int* spin, const int* table,
                  size_t target_length);
void radgen_(const float* beam, const float* q, float* true_q, float* photon, float* true_q2,
             float* true_nu, float* weight);

/* That of the last call of radgen_, which RADGEN keeps in the common block /tail/. */
int radgen_channel_(void);
/* NOLINTEND(readability-identifier-naming) */

#pragma GCC visibility pop

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
