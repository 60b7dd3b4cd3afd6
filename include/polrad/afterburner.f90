! The afterburner of afterburner.h for Fortran 2003. Compile this file with your program, and link
! polrad::runtime. Energies are in GeV, and each vector is E, px, py, pz.
module polrad_afterburner
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: polrad_lepton, polrad_radiation, polrad_create, polrad_radiate, polrad_destroy

  integer, parameter, public :: polrad_ok = 0, polrad_unphysical = 1, polrad_model_failure = 2, &
                                polrad_not_converged = 3, polrad_no_born = 4, polrad_bad_input = 5
  integer, parameter, public :: polrad_none = 0, polrad_inelastic = 1, polrad_elastic = 2, &
                                polrad_quasielastic = 3

  type, bind(c) :: polrad_lepton
    real(c_double) :: incoming(4), scattered(4), target(4)
    integer(c_int64_t) :: number
  end type

  type, bind(c) :: polrad_radiation
    integer(c_int) :: status, channel, above_ceiling
    real(c_double) :: photon(4), true_q(4), true_q2, true_w2, v, weight, weight_error
    real(c_double) :: spin(9), born_spin(9)
  end type

  interface
    type(c_ptr) function create(options, f2, data, message, size) &
      bind(c, name="polrad_afterburner_create")
      import
      character(kind=c_char) :: options(*), message(*)
      type(c_funptr), value :: f2
      type(c_ptr), value :: data
      integer(c_size_t), value :: size
    end function

    integer(c_int) function radiate(afterburner, count, leptons, results, message, size) &
      bind(c, name="polrad_radiate")
      import
      type(c_ptr), value :: afterburner
      integer(c_size_t), value :: count, size
      type(polrad_lepton) :: leptons(*)
      type(polrad_radiation) :: results(*)
      character(kind=c_char) :: message(*)
    end function

    subroutine destroy(afterburner) bind(c, name="polrad_afterburner_destroy")
      import
      type(c_ptr), value :: afterburner
    end subroutine
  end interface

  ! For one lepton or an array of them. The message is blank if every status is polrad_ok.
  interface polrad_radiate
    module procedure radiate_one, radiate_many
  end interface

contains

  ! The message is blank, or says why there is no afterburner. f2 is a c_funloc.
  subroutine polrad_create(afterburner, options, message, f2)
    type(c_ptr), intent(out) :: afterburner
    character(*), intent(in) :: options
    character(*), intent(out) :: message
    type(c_funptr), intent(in), optional :: f2
    type(c_funptr) :: own
    own = c_null_funptr
    if (present(f2)) own = f2
    afterburner = create(trim(options)//c_null_char, own, c_null_ptr, message, len(message, c_size_t))
    call pad(message)
  end subroutine

  subroutine radiate_many(afterburner, leptons, results, message)
    type(c_ptr), intent(in) :: afterburner
    type(polrad_lepton), intent(in) :: leptons(:)
    type(polrad_radiation), intent(out) :: results(size(leptons))
    character(*), intent(out) :: message
    if (radiate(afterburner, size(leptons, kind=c_size_t), leptons, results, message, &
                len(message, c_size_t)) == polrad_ok) message = ""
    call pad(message)
  end subroutine

  subroutine radiate_one(afterburner, lepton, result, message)
    type(c_ptr), intent(in) :: afterburner
    type(polrad_lepton), intent(in) :: lepton
    type(polrad_radiation), intent(out) :: result
    character(*), intent(out) :: message
    type(polrad_radiation) :: results(1)
    call radiate_many(afterburner, [lepton], results, message)
    result = results(1)
  end subroutine

  subroutine polrad_destroy(afterburner)
    type(c_ptr), intent(inout) :: afterburner
    call destroy(afterburner)
    afterburner = c_null_ptr
  end subroutine

  subroutine pad(text)
    character(*), intent(inout) :: text
    if (index(text, c_null_char) > 0) text(index(text, c_null_char):) = ""
  end subroutine

end module
