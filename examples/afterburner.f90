! A Fortran host: first through the module, then through RADGEN's two subroutines.
program host
  use, intrinsic :: iso_c_binding
  use polrad_afterburner
  implicit none
  integer, parameter :: n = 20000
  real(c_double), parameter :: beam = 10.6d0, eprime = 4, theta = 0.2d0, mass = 0.938272d0
  type(c_ptr) :: photons
  type(polrad_lepton) :: lepton
  type(polrad_radiation) :: radiation
  character(200) :: message
  real(c_double) :: phi, own(2), old(2), asymmetry
  real :: q(4), true_q(4), photon(4), true_q2, true_nu, weight
  integer :: i

  call polrad_create(photons, "--target zz --beam 10.6", message)
  if (c_associated(photons) .or. index(message, "zz") == 0) error stop "a bad option must be named"
  call polrad_create(photons, "--target p --beam 10.6 --seed 7", message)
  if (message /= "") error stop trim(message)
  call radgen_init("P ", real(beam), 1, 0)  ! antiparallel spins

  own = 0
  old = 0
  lepton%incoming = [beam, 0d0, 0d0, beam]
  lepton%target = [mass, 0d0, 0d0, 0d0]
  do i = 1, n
    phi = 0.001d0*i
    lepton%scattered = eprime*[1d0, sin(theta)*cos(phi), sin(theta)*sin(phi), cos(theta)]
    lepton%number = i
    call polrad_radiate(photons, lepton, radiation, message)
    if (radiation%status /= polrad_ok) error stop trim(message)
    if (abs(sum(radiation%true_q(2:4)**2) - radiation%true_q(1)**2 - radiation%true_q2) > 1d-5) &
      error stop "the photon contradicts the true Q2"
    asymmetry = (1 - radiation%spin(3))/(1 - radiation%born_spin(3))
    own = own + radiation%weight*asymmetry*[1d0, radiation%photon(1)]/n

    q = real(cshift(lepton%incoming - lepton%scattered, 1))
    call radgen(real(beam), q, true_q, photon, true_q2, true_nu, weight)
    if (abs(sum(true_q(1:3)**2) - true_nu**2 - true_q2) > 1e-3) error stop "the same for radgen"
    old = old + weight*[1.0, photon(4)]/n
  end do
  print *, "mean weight and photon energy:", own, "; through radgen:", old
  if (any(abs(old/own - 1) > [0.002d0, 0.08d0])) error stop "the two disagree"

  q(4) = -q(4)
  call radgen(real(beam), q, true_q, photon, true_q2, true_nu, weight)
  if (weight /= 0) error stop "an unphysical lepton must get the weight 0"
  call polrad_destroy(photons)
end program
