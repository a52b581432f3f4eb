!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! LS-DYNA user material 41, for the argument lists of R13, written by
! umatgen 0.3.0. To change it, change the material and build again. The
! values of the constants are in the input card.
!
! Contents, by line
!    113  umat41: The entry point for the stress of one point
!    133  umatgen_scalar: The work of umat41
!    152  utan41: The entry point for the tangent of one point
!    171  umatgen_scalar_tangent: The work of utan41
!    184  umat41v: The entry point for the stresses of many points
!    213  umatgen_vector: The work of umat41v
!    273  utan41v: The entry point for the tangents of many points
!    301  umatgen_vector_tangent: The work of utan41v
!    325  umatgen_card: Read the card
!    344  umatgen_advance: One increment of one point, whose history ...
!    425  umatgen_together: One increment of m points at once
!    488  umatgen_tangent: The spatial tangent, from the history as ...
!    514  umatgen_may_warn: Whether an element may warn
!    533  umatgen_sampled: Whether an element may warn in this increment
!    550  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    570  umatgen_round: Round a state to single precision
!    591  umatgen_stop: End the job with a message
!    651  umatgen1_point: One step of one point
!    881    The constants
!    921    Functions of the volume ratios
!   1028    Eigenvalues and eigenvectors (the rows of N) of C0 = ...
!   1217    Weights of N3
!   1236    The powers C0p1, C0p2, ..
!   1256    The powers Cp1, Cp2, ..
!   1287    History of N3
!   1326    Cauchy stress
!   1667    Accuracy
!   1757    Tangent, from the curvature of the powers of C
!   2109    Tangent at a fixed L
!   2126    Tangent, with the change of volume
!   2163    Results
!   2190  umatgen1_block: One step of a block of points
!   3153  umatgen_exp: exp of a block, to within two units in the ...
!   3184  umatgen_log: log of a block, likewise
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: OGDEN-HILL
!   The paper's foam cube: two permanent Ogden-Hill terms and a
!   transient one.
!   The constants of ogden-hill are for time in s and stress in MPa.
!   Network 1, permanent, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!   Network 2, permanent, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!   Network 3, transient, ogden-hill
!     W = -mu*boxcox(J, -2*alpha*beta) + mu*(trC(alpha) - 3)/(2*alpha)
!     k = rate
!   Integration rule: average
!
!   Constants: 10
!       1  1.mu (stress)
!       2  1.alpha, not 0
!       3  1.beta, > -0.333333
!       4  2.mu (stress)
!       5  2.alpha, not 0
!       6  2.beta, > -0.333333
!       7  3.mu (stress)
!       8  3.alpha, not 0
!       9  3.beta, > -0.333333
!      10  3.rate (1/time), >= 0
!   State variables: 10, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N3_H1: history of J C^(-alpha)
!             7  N3_H2: history of J^(2*alpha*beta + 1)
!             8  N3_REST: energy that is fixed at birth
!             9  N3_NEWEST: weight of the latest birth
!            10  N3_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 2743
!     umatgen1_block: 1444
!
! A status is 0, or says why there is no result:
!     1  STATUS_VOLUME: det F is not positive
!     2  STATUS_NOT_FINITE: the result is not finite
!     4  STATUS_CONSTANTS: a constant is out of bounds
!     6  STATUS_TIME: the time increment is negative
!     8  STATUS_CARD: the constants or the state variables do not fit
!     this routine
!    10  STATUS_ELEMENT: this element is not supported
!    15  STATUS_NO_GRADIENT: the routine gets no deformation gradient
!    19  STATUS_RELEASE: the arguments are not those of a supported
!    element in the chosen release
!    20  STATUS_PRECISION: at this stretch, rounding would spoil the
!    stress by more than a thousandth
!
! History variables: 23. After the state come the stored energy (11) and
! the dissipation so far (12), per original volume; the temperature (13)
! and F - I (14-22) at the last increment; and a mark (23): 0 at the
! start, then 777, or minus the status after a failure. The solver puts
! F after them.
!
! Arguments have the default kinds, which a double-precision build
! promotes. All arithmetic is in double precision.
! Entry points have no local array and all other routines are recursive,
! so threads share no data under any compiler.

! The entry point for the stress of one point.
      subroutine umat41(cm, eps, sig, epsp, hsv, dt1, capa, etype, tt,  &
     &  temper, failel, crv, nnpcrv, cma, qmat, elsiz, idele, reject)
        implicit none
        character(5) :: etype
        logical :: failel
        integer :: nnpcrv(*)
        integer(8) :: idele
        logical :: reject
        real :: cm(*), eps(*), sig(*), epsp, hsv(*), dt1, capa, tt,     &
     &    temper, crv(*), cma(*), qmat(*), elsiz
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(eps), kind(epsp), kind(capa), kind(failel),       &
     &    kind(crv), kind(nnpcrv), kind(cma), kind(qmat), kind(elsiz)] <&
     &    0)) continue
        call umatgen_scalar(cm, sig, hsv, dt1, etype, tt, temper, idele,&
     &    reject)
      end subroutine umat41

! The work of umat41.
      recursive subroutine umatgen_scalar(cm, sig, hsv, dt1, etype, tt, &
     &  temper, idele, reject)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10
        character(5) :: etype
        integer(8) :: idele
        logical :: reject
        real :: cm(*), sig(*), hsv(*), dt1, tt, temper
        real(8) :: props(10)
        integer(4) :: material_number
        logical :: rejected
        call umatgen_card(etype, STATUS_ELEMENT, cm, material_number,   &
     &    props)
        call umatgen_advance(props, hsv, 1, dt1, tt, temper, idele, sig,&
     &    rejected)
        if (rejected) reject = .true.
      end subroutine umatgen_scalar

! The entry point for the tangent of one point.
      subroutine utan41(cm, eps, sig, epsp, hsv, dt1, unsym, capa,      &
     &  etype, tt, temper, es, crv, nnpcrv, failel, cma, qmat)
        implicit none
        logical :: unsym
        character(5) :: etype
        integer :: nnpcrv(*)
        logical :: failel
        real :: cm(*), eps(*), sig(*), epsp, hsv(*), dt1, capa, tt,     &
     &    temper, es(6,6), crv(*), cma(*), qmat(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(eps), kind(sig), kind(epsp), kind(dt1),           &
     &    kind(unsym), kind(capa), kind(tt), kind(temper), kind(crv),   &
     &    kind(nnpcrv), kind(failel), kind(cma), kind(qmat)] < 0))      &
     &    continue
        call umatgen_scalar_tangent(cm, hsv, etype, es)
      end subroutine utan41

! The work of utan41.
      recursive subroutine umatgen_scalar_tangent(cm, hsv, etype, es)
        implicit none
        integer(4), parameter :: STATUS_RELEASE = 19
        character(5) :: etype
        real :: cm(*), hsv(*), es(6,6)
        real(8) :: props(10)
        integer(4) :: material_number
        call umatgen_card(etype, STATUS_RELEASE, cm, material_number,   &
     &    props)
        call umatgen_tangent(props, hsv, 1, es)
      end subroutine umatgen_scalar_tangent

! The entry point for the stresses of many points.
      subroutine umat41v(cm, d1, d2, d3, d4, d5, d6, sig1, sig2, sig3,  &
     &  sig4, sig5, sig6, epsps, hsvs, lft, llt, dt1siz, capa, etype,   &
     &  tt, temps, failels, nlqa, crv, nnpcrv, cma, qmat, elsizv,       &
     &  idelev, reject)
        implicit none
        integer :: lft
        integer :: llt
        character(5) :: etype
        logical :: failels(*)
        integer :: nlqa
        integer :: nnpcrv(*)
        integer(8) :: idelev(*)
        logical :: reject
        real :: cm(*), d1(*), d2(*), d3(*), d4(*), d5(*), d6(*),        &
     &    sig1(*), sig2(*), sig3(*), sig4(*), sig5(*), sig6(*),         &
     &    epsps(*), hsvs(nlqa,*), dt1siz(*), capa, tt, temps(*), crv(*),&
     &    cma(*), qmat(*), elsizv(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(d1), kind(d2), kind(d3), kind(d4), kind(d5),      &
     &    kind(d6), kind(epsps), kind(capa), kind(failels), kind(crv),  &
     &    kind(nnpcrv), kind(cma), kind(qmat), kind(elsizv)] < 0))      &
     &    continue
        call umatgen_vector(cm, sig1, sig2, sig3, sig4, sig5, sig6,     &
     &    hsvs, lft, llt, dt1siz, etype, tt, temps, nlqa, idelev,       &
     &    reject)
      end subroutine umat41v

! The work of umat41v.
      recursive subroutine umatgen_vector(cm, sig1, sig2, sig3, sig4,   &
     &  sig5, sig6, hsvs, lft, llt, dt1siz, etype, tt, temps, nlqa,     &
     &  idelev, reject)
        implicit none
        integer(4), parameter :: STATUS_ELEMENT = 10, LANES = 32,       &
     &    MOST_IMPLICIT_INCREMENTS = 1000
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        integer(8) :: idelev(*)
        logical :: reject
        real :: cm(*), sig1(*), sig2(*), sig3(*), sig4(*), sig5(*),     &
     &    sig6(*), hsvs(nlqa,*), dt1siz(*), tt, temps(*)
        real(8) :: props(10)
        integer(4) :: material_number
        real(8) :: stress(LANES,6)
        real :: sig(6)
        integer :: first, last, i
        logical :: done, rejected
        logical, external :: umatgen_may_warn
        call umatgen_card(etype, STATUS_ELEMENT, cm, material_number,   &
     &    props)
        do first = lft, llt, LANES
          last = min(first + LANES - 1, llt)
          done = .true.
          if (tt < MOST_IMPLICIT_INCREMENTS*dt1siz(first)) then
            do i = first, last
              if (umatgen_may_warn(idelev(i), tt, dt1siz(i))) done =    &
     &          .false.
            end do
          end if
          if (done) call umatgen_together(props, last - first + 1,      &
     &      hsvs(first,1), nlqa, dt1siz(first), tt, temps(first),       &
     &      stress, done)
          if (done) then
            sig1(first:last) = real(stress(1:last-first+1,1))
            sig2(first:last) = real(stress(1:last-first+1,2))
            sig3(first:last) = real(stress(1:last-first+1,3))
            sig4(first:last) = real(stress(1:last-first+1,4))
            sig5(first:last) = real(stress(1:last-first+1,6))
            sig6(first:last) = real(stress(1:last-first+1,5))
            cycle
          end if
          do i = first, last
            sig = [sig1(i), sig2(i), sig3(i), sig4(i), sig5(i), sig6(i)]
            call umatgen_advance(props, hsvs(i,1), nlqa, dt1siz(i), tt, &
     &        temps(i), idelev(i), sig, rejected)
            if (rejected) reject = .true.
            sig1(i) = sig(1)
            sig2(i) = sig(2)
            sig3(i) = sig(3)
            sig4(i) = sig(4)
            sig5(i) = sig(5)
            sig6(i) = sig(6)
          end do
        end do
      end subroutine umatgen_vector

! The entry point for the tangents of many points.
      subroutine utan41v(cm, d1, d2, d3, d4, d5, d6, sig1, sig2, sig3,  &
     &  sig4, sig5, sig6, epsps, hsvs, unsym, lft, llt, dt1siz, capa,   &
     &  etype, tt, temps, dsave, nlqa, crv, nnpcrv, failels, cma, qmat)
        implicit none
        logical :: unsym
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        integer :: nnpcrv(*)
        logical :: failels(*)
        real :: cm(*), d1(*), d2(*), d3(*), d4(*), d5(*), d6(*),        &
     &    sig1(*), sig2(*), sig3(*), sig4(*), sig5(*), sig6(*),         &
     &    epsps(*), hsvs(nlqa,*), dt1siz(*), capa, tt, temps(*),        &
     &    dsave(nlqa,6,6), crv(*), cma(*), qmat(*)
! The caller fixes the arguments. This line does nothing but tell the
! compiler which are not needed.
        if (any([kind(d1), kind(d2), kind(d3), kind(d4), kind(d5),      &
     &    kind(d6), kind(sig1), kind(sig2), kind(sig3), kind(sig4),     &
     &    kind(sig5), kind(sig6), kind(epsps), kind(unsym),             &
     &    kind(dt1siz), kind(capa), kind(tt), kind(temps), kind(crv),   &
     &    kind(nnpcrv), kind(failels), kind(cma), kind(qmat)] < 0))     &
     &    continue
        call umatgen_vector_tangent(cm, hsvs, lft, llt, etype, dsave,   &
     &    nlqa)
      end subroutine utan41v

! The work of utan41v.
      recursive subroutine umatgen_vector_tangent(cm, hsvs, lft, llt,   &
     &  etype, dsave, nlqa)
        implicit none
        integer(4), parameter :: STATUS_RELEASE = 19
        integer :: lft
        integer :: llt
        character(5) :: etype
        integer :: nlqa
        real :: cm(*), hsvs(nlqa,*), dsave(nlqa,6,6)
        real(8) :: props(10)
        integer(4) :: material_number
        real :: es(6,6)
        integer :: i
        call umatgen_card(etype, STATUS_RELEASE, cm, material_number,   &
     &    props)
        do i = lft, llt
          call umatgen_tangent(props, hsvs(i,1), nlqa, es)
          dsave(i,:,:) = es
        end do
      end subroutine umatgen_vector_tangent

! Read the card. Stop with the status `refusal` unless the element is a
! solid of some kind. Find the material by the key on its card, and
! gather its constants and then its fields.
      recursive subroutine umatgen_card(etype, refusal, cm,             &
     &  material_number, props)
        implicit none
        integer(4), parameter :: STATUS_CARD = 8, KEY1 = 7675001
        character(5) :: etype
        real :: cm(*)
        integer(4) :: refusal, material_number
        real(8) :: props(10)
        if (.not. (etype == 'solid' .or. etype == 'sldax' .or. etype == &
     &    'sld2d' .or. etype == 'sldco' .or. etype == 'tshel' .or. etype&
     &    == 'shl_t' .or. etype == 'sph')) call umatgen_stop(refusal)
        material_number = 0
        if (abs(cm(13) - real(KEY1)) < 0.5) material_number = 1
        if (material_number == 0) call umatgen_stop(STATUS_CARD)
        props(1:10) = cm(1:10)
      end subroutine umatgen_card

! One increment of one point, whose history variables lie `stride`
! apart.
      recursive subroutine umatgen_advance(props, hsv, stride, dt1, tt, &
     &  temper, element, sig, rejected)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_NO_GRADIENT = 15,               &
     &    STATE_COUNT = 10, NHV = 23, AT_ENERGY = 11,                   &
     &    AT_DISSIPATION = 12, AT_TEMPERATURE = 13, AT_OLD_F = 14,      &
     &    AT_MARK = 23, STARTED = 777, SINGLE = 4
        integer :: stride
        integer(8) :: element
        real(8) :: props(*)
        real :: hsv(stride,*), dt1, tt, temper, sig(6)
        logical :: rejected
        real(8) :: state(STATE_COUNT), f0(9), f1(9), stress(6),         &
     &    tangent(6,6), dt, energy, dissipation, dt_ratio
        integer(4) :: status, want_tangent
        real(8), parameter :: LEAST_VOLUME = 0.02_8
        logical :: may_warn
        logical, external :: umatgen_may_warn
        state = hsv(1,1:STATE_COUNT)
        f0 = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f0(1:9:4) = f0(1:9:4) + 1
        f1 = hsv(1,NHV+1:NHV+9)
        dt = dt1
        if (.not. abs(hsv(1,AT_MARK) - STARTED) <= 0) then
! An implicit run throws a rejected increment away, mark and all. If the
! mark is still here, the run is explicit.
          do status = STATUS_VOLUME, STATUS_NOT_FINITE
            if (abs(hsv(1,AT_MARK) + real(status)) <= 0) call           &
     &        umatgen_stop(status)
          end do
! With the wrong NHV, F lies on top of the history or beyond the place
! where it is looked for.
          if (.not. all(abs(hsv(1,1:NHV)) <= 0)) call                   &
     &      umatgen_stop(STATUS_NO_GRADIENT)
          if (.not. abs(f1(1)*(f1(5)*f1(9) - f1(8)*f1(6)) + f1(4)*      &
     &      (f1(8)*f1(3) - f1(2)*f1(9)) + f1(7)*(f1(2)*f1(6) - f1(5)*   &
     &      f1(3))) > LEAST_VOLUME) call                                &
     &      umatgen_stop(STATUS_NO_GRADIENT)
        end if
        want_tangent = 0
        dt_ratio = huge(dt_ratio)
! dt_ratio is the factor by which this increment could have been longer.
! It comes with the tangent.
        may_warn = umatgen_may_warn(element, tt, dt1)
        if (may_warn) want_tangent = 1
        call umatgen1_point(real(epsilon(1.0), 8), props, f0, f1, dt,   &
     &    state, want_tangent, stress, tangent, energy, dissipation,    &
     &    dt_ratio, status)
        rejected = status /= 0
        if (status > STATUS_NOT_FINITE) call umatgen_stop(status)
        if (rejected) then
          hsv(1,AT_MARK) = -real(status)
          return
        end if
        if (dt_ratio < 1 .and. may_warn) then
          write(6,'(a,i0,2a)')                                          &
     &      ' *** Warning in umat41: umatgen, element ', element, ': ', &
     &      'the increment is far too long for this material,' //       &
     &      ' so the result may be well off. Take shorter ' //          &
     &      'increments, or give the material an accuracy ' //          &
     &      'such as 0.01, with which the routine shortens ' //         &
     &      'them. Only a sample of the elements says so'
          flush(6)
        end if
        sig = real([stress(1), stress(2), stress(3), stress(4),         &
     &    stress(6), stress(5)])
        f1(1:9:4) = f1(1:9:4) - 1
        if (kind(dt1) == SINGLE) call umatgen_round(state, STATE_COUNT, &
     &    real(tt, 8), dt)
        hsv(1,1:STATE_COUNT) = real(state)
        hsv(1,AT_ENERGY) = real(energy)
        hsv(1,AT_DISSIPATION) = real(hsv(1,AT_DISSIPATION) +            &
     &    dissipation)
        hsv(1,AT_TEMPERATURE) = temper
        hsv(1,AT_OLD_F:AT_OLD_F+8) = real(f1)
        hsv(1,AT_MARK) = STARTED
      end subroutine umatgen_advance

! One increment of m points at once. If they are not all in the usual
! case, nothing is changed and `done` is false.
      recursive subroutine umatgen_together(props, m, hsv, stride, dt1, &
     &  tt, temps, stress, done)
        implicit none
        integer(4), parameter :: LANES = 32, STATE_COUNT = 10, NHV = 23,&
     &    AT_ENERGY = 11, AT_DISSIPATION = 12, AT_TEMPERATURE = 13,     &
     &    AT_OLD_F = 14, AT_MARK = 23, STARTED = 777, SINGLE = 4
        integer :: m, stride
        real(8) :: props(*), stress(LANES,6)
        real :: hsv(stride,*), dt1(m), tt, temps(m)
        logical :: done
        real(8) :: state(LANES,STATE_COUNT), f0(LANES,9), f1(LANES,9),  &
     &    energy(LANES), dissipation(LANES), dt
        integer(4) :: status
        integer :: p
        done = count(abs(hsv(1:m,AT_MARK) - STARTED) + abs(dt1 - dt1(1))&
     &    <= 0) == m
        if (.not. done) return
        dt = dt1(1)
! A compiler copies a whole block faster when it is told the length.
        if (m == LANES) then
          state(1:LANES,:) = hsv(1:LANES,1:STATE_COUNT)
          f0(1:LANES,:) = hsv(1:LANES,AT_OLD_F:AT_OLD_F+8)
          f0(1:LANES,1:9:4) = f0(1:LANES,1:9:4) + 1
          f1(1:LANES,:) = hsv(1:LANES,NHV+1:NHV+9)
        else
          state(1:m,:) = hsv(1:m,1:STATE_COUNT)
          f0(1:m,:) = hsv(1:m,AT_OLD_F:AT_OLD_F+8)
          f0(1:m,1:9:4) = f0(1:m,1:9:4) + 1
          f1(1:m,:) = hsv(1:m,NHV+1:NHV+9)
        end if
! Copies of the first point fill the block.
        do p = m + 1, LANES
          state(p,:) = state(1,:)
          f0(p,:) = f0(1,:)
          f1(p,:) = f1(1,:)
        end do
        call umatgen1_block(real(epsilon(1.0), 8), props, f0, f1, dt,   &
     &    state, stress, energy, dissipation, status)
        done = status == 0
        if (.not. done) return
        f1(:,1:9:4) = f1(:,1:9:4) - 1
        if (kind(dt1) == SINGLE) call umatgen_round(state, LANES*       &
     &    STATE_COUNT, real(tt, 8), dt)
        if (m == LANES) then
          hsv(1:LANES,1:STATE_COUNT) = real(state(1:LANES,:))
          hsv(1:LANES,AT_ENERGY) = real(energy(1:LANES))
          hsv(1:LANES,AT_DISSIPATION) = real(hsv(1:LANES,AT_DISSIPATION)&
     &      + dissipation(1:LANES))
          hsv(1:LANES,AT_TEMPERATURE) = temps(1:LANES)
          hsv(1:LANES,AT_OLD_F:AT_OLD_F+8) = real(f1(1:LANES,:))
        else
          hsv(1:m,1:STATE_COUNT) = real(state(1:m,:))
          hsv(1:m,AT_ENERGY) = real(energy(1:m))
          hsv(1:m,AT_DISSIPATION) = real(hsv(1:m,AT_DISSIPATION) +      &
     &      dissipation(1:m))
          hsv(1:m,AT_TEMPERATURE) = temps(1:m)
          hsv(1:m,AT_OLD_F:AT_OLD_F+8) = real(f1(1:m,:))
        end if
      end subroutine umatgen_together

! The spatial tangent, from the history as umat left it. The chains born
! at the end of that increment had no stress whatever F was, so they are
! left out.
      recursive subroutine umatgen_tangent(props, hsv, stride, es)
        implicit none
        integer(4), parameter :: STATE_COUNT = 10, N3_NEWEST = 9,       &
     &    AT_OLD_F = 14
        integer :: stride
        real(8) :: props(*)
        real :: hsv(stride,*), es(6,6)
        integer, parameter :: order(6) = [1, 2, 3, 4, 6, 5]
        real(8) :: state(STATE_COUNT), f(9), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4) :: status
        state = hsv(1,1:STATE_COUNT)
        state(N3_NEWEST) = 0
        f = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f(1:9:4) = f(1:9:4) + 1
        call umatgen1_point(real(epsilon(1.0), 8), props, f, f, 0.0_8,  &
     &    state, 1_4, stress, tangent, energy, dissipation, dt_ratio,   &
     &    status)
        if (status /= 0) call umatgen_stop(status)
        call umatgen_spatial(stress, tangent)
        es = real(tangent(order,order))
      end subroutine umatgen_tangent

! Whether an element may warn. The increment's number is not passed, so
! that of equal increments stands in. A run of more than 1000 is taken
! to be explicit.
      recursive function umatgen_may_warn(element, tt, dt1)             &
     &  result(may_warn)
        implicit none
        integer(4), parameter :: MOST_IMPLICIT_INCREMENTS = 1000
        integer(8), intent(in) :: element
        real, intent(in) :: tt, dt1
        logical :: may_warn
        logical, external :: umatgen_sampled
        may_warn = dt1 > 0 .and. tt < MOST_IMPLICIT_INCREMENTS*dt1 .and.&
     &    element > 0
        if (may_warn) may_warn = umatgen_sampled(real(element, 8),      &
     &    real(anint(tt/dt1), 8))
      end function umatgen_may_warn

! Whether an element may warn in this increment. Without saved data the
! routine cannot count its warnings, so a sample gives them: of the
! elements 1, 2-3, 4-7 and so on, one each. The golden ratio moves the
! choice on from increment to increment, and later increments pass over
! more and more of these ranges.
      recursive function umatgen_sampled(element, increment)            &
     &  result(sampled)
        implicit none
        real(8), parameter :: GOLDEN_RATIO = 0.6180339887498949_8
        real(8), intent(in) :: element, increment
        logical :: sampled
        real(8) :: first
        integer(4) :: octave
        octave = int(exponent(element) - 1, 4)
        first = scale(1.0_8, octave)
        sampled = abs(element - aint(first*(1 + modulo(GOLDEN_RATIO*    &
     &    (increment - 1), 1.0_8)))) < 0.5_8 .and. modulo(octave +      &
     &    increment, aint(1 + increment/4)) < 0.5_8
      end function umatgen_sampled

! Take the Jaumann terms off a tangent, which leaves the spatial one:
! that of the Truesdell rate of the Cauchy stress.
      recursive subroutine umatgen_spatial(s, d)
        implicit none
        real(8), intent(in) :: s(6)
        real(8), intent(inout) :: d(6,6)
        d(:,1) = d(:,1) - [2*s(1), 0.0_8, 0.0_8, s(4), s(5), 0.0_8]
        d(:,2) = d(:,2) - [0.0_8, 2*s(2), 0.0_8, s(4), 0.0_8, s(6)]
        d(:,3) = d(:,3) - [0.0_8, 0.0_8, 2*s(3), 0.0_8, s(5), s(6)]
        d(:,4) = d(:,4) - [s(4), s(4), 0.0_8, (s(1) + s(2))/2, s(6)/2,  &
     &    s(5)/2]
        d(:,5) = d(:,5) - [s(5), 0.0_8, s(5), s(6)/2, (s(1) + s(3))/2,  &
     &    s(4)/2]
        d(:,6) = d(:,6) - [0.0_8, s(6), s(6), s(5)/2, s(4)/2, (s(2) +   &
     &    s(3))/2]
      end subroutine umatgen_spatial

! Round a state to single precision. Rounding to the nearest value would
! drop a small change at every increment, and so stop the relaxation.
! Rounding up or down in proportion to the distance keeps the change on
! average. The golden ratio spreads the threshold evenly over successive
! increments.
      recursive subroutine umatgen_round(state, n, time, dt)
        implicit none
        real(8), parameter :: GOLDEN_RATIO = 0.6180339887498949_8
        integer(4), intent(in) :: n
        real(8), intent(inout) :: state(n)
        real(8), intent(in) :: time, dt
! Those that a double has more than a single.
        integer(4), parameter :: SPARE_BITS = 29
        integer(8) :: threshold
        integer(4) :: k
        if (.not. dt > 0) return
        threshold = int(modulo(GOLDEN_RATIO*time/dt, 1.0_8)*2.0_8**     &
     &    SPARE_BITS, 8)
        do k = 1, n
          state(k) = transfer(iand(transfer(state(k), threshold) +      &
     &      threshold, -2_8**SPARE_BITS), dt)
        end do
      end subroutine umatgen_round

! End the job with a message. The routines that do so differ between
! releases, so this one needs none of them.
      recursive subroutine umatgen_stop(status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_CARD = 8, STATUS_ELEMENT = 10, STATUS_NO_GRADIENT = 15,&
     &    STATUS_RELEASE = 19, STATUS_PRECISION = 20
        integer(4) :: status
        character(215) :: reason
        reason = ' '
        if (status == STATUS_VOLUME) reason =                           &
     &    'det F is not positive. Take smaller increments, ' //         &
     &    'or improve the mesh'
        if (status == STATUS_NOT_FINITE) reason =                       &
     &    'the result is not finite. The strain may be ' //             &
     &    'beyond the range of the energy'
        if (status == STATUS_CONSTANTS) reason =                        &
     &    'a constant is out of bounds. The head of the ' //            &
     &    'source file lists the bounds'
        if (status == STATUS_TIME) reason =                             &
     &    'the time increment is negative. Time must not ' //           &
     &    'run backwards'
        if (status == STATUS_CARD) reason =                             &
     &    'the constants or the state variables do not fit ' //         &
     &    'this routine. Use the card that came with it'
        if (status == STATUS_ELEMENT) reason =                          &
     &    'this element is not supported. Use solids, ' //              &
     &    'plane-strain or axisymmetric solids, thick ' //              &
     &    'shells or SPH'
        if (status == STATUS_NO_GRADIENT) reason =                      &
     &    'the routine gets no deformation gradient. The ' //           &
     &    'card needs IHYPER = 1, IORTHO = 0 and NHV = 23, ' //         &
     &    'and the history must start at zero'
        if (status == STATUS_RELEASE) reason =                          &
     &    'the arguments are not those of a supported ' //              &
     &    'element in the chosen release. See --release'
        if (status == STATUS_PRECISION) reason =                        &
     &    'at this stretch, rounding would spoil the stress' //         &
     &    ' by more than a thousandth. Run in double ' //               &
     &    'precision, or give the transient networks a ' //             &
     &    'lower exponent or degree'
        write(6,'(a,i0,2a)') ' *** Error in umat41: umatgen status ',   &
     &    status, ': ', trim(reason)
        flush(6)
        stop 1
      end subroutine umatgen_stop

! One step of one point. If the status is not 0, stress and state are
! untouched.
!   rounding: relative precision in which the host keeps the state
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   want_tangent: 0 skips the tangent
!   stress: Cauchy stress
!   tangent: Jaumann rate of Kirchhoff stress over J, by strain
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
!   dt_ratio: with the tangent, the factor by which the step could grow
      recursive subroutine umatgen1_point(rounding, props, f0, f1, dt,  &
     &  state, want_tangent, stress, tangent, energy, dissipation,      &
     &  dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_PRECISION = 20, N3_NEWEST = 9, N3_ENERGY = 10
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: rounding, props(10), f0(3,3), f1(3,3), dt
        real(8), intent(inout) :: state(10), stress(6), tangent(6,6),   &
     &    energy, dissipation, dt_ratio
        integer(4), intent(in) :: want_tangent
        integer(4), intent(out) :: status
        integer(4) :: p
! ln x = 2 s + s^3 times these in s^2
        real(8), parameter :: ATANH0 = 0.6666666666666666_8,            &
     &    ATANH1 = 0.40000000000014585_8, ATANH2 = 0.2857142856710876_8,&
     &    ATANH3 = 0.22222222717427864_8,                               &
     &    ATANH4 = 0.18181789436132859_8,                               &
     &    ATANH5 = 0.15385570064958623_8,                               &
     &    ATANH6 = 0.13314144209654935_8,                               &
     &    ATANH7 = 0.12001072809590713_8,                               &
     &    ATANH8 = 0.08800738486144674_8, ATANH9 = 0.1616404561194353_8
! From 1/2 to 2, arithmetic is quicker than log and exp
        real(8), parameter :: NEAR_MIDDLE = 1.25_8, NEAR_RADIUS = 0.75_8
! Where eigenvalues are equal, these prevent a division by zero
        real(8), parameter :: LEAST_SIZE2 = 1e-60_8,                    &
     &    LEAST_GAP2 = 1e-200_8
! The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
        real(8), parameter :: CUBIC0 = 1.73205212_8,                    &
     &    CUBIC1 = 0.16661886_8, CUBIC2 = -0.02376251_8,                &
     &    CUBIC3 = 0.00547491_8, CUBIC4 = -0.00112081_8,                &
     &    CUBIC5 = 0.00012171_8
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
! Of (1 + |a|) |x/y - 1|: here series and quotients are both good to
! about 1e-13
        real(8), parameter :: NEAR_EQUAL = 0.05_8
! A relaxed branch still counts with this share of its modulus
        real(8), parameter :: LEAST_SHARE = 0.005_8
! An error is measured against at least the stress of this strain
        real(8), parameter :: LEAST_STRAIN = 0.002_8
! The largest dt_ratio, and the inverse of the smallest
        real(8), parameter :: LARGEST_RATIO = 1000.0_8
! The error that draws a warning where no accuracy is asked for
        real(8), parameter :: GROSS_ERROR = 0.15_8
! Below this sum of x + w1 a step cannot err so much
        real(8), parameter :: SHORT_STEP = 0.3_8
! The share of the stress that rounding may spoil
        real(8), parameter :: ROUNDING_LIMIT = 0.001_8
        real(8), parameter :: unit_H1_N3(6) = [1, 1, 1, 0, 0, 0]
        real(8) :: mu_N1, alpha_N1, beta_N1, mu_N2, alpha_N2, beta_N2
        real(8) :: mu_N3, alpha_N3, beta_N3, rate_N3, cof_11, cof_12
        real(8) :: cof_13, J, cof0_11, cof0_12, cof0_13, J0, J_less_1
        real(8) :: tanh_half_lnJ, v1, v2, lnJ, J_m1, tanh_half_lnJ0, v3
        real(8) :: v4, lnJ0, exponent_2_alpha_beta_N3, v5, v6, v7
        real(8) :: J0_2_alpha_beta, J0_2_alpha_beta_p_1, v8, v9, v10
        real(8) :: J_2_alpha_beta, J_m2_alpha_beta
        real(8) :: exponent_2_alpha_beta_N1, v11, v12, v13
        real(8) :: J_2_alpha_beta_v2, J_m2_alpha_beta_v2
        real(8) :: exponent_2_alpha_beta_N2, v14, v15, v16
        real(8) :: J_2_alpha_beta_v3, J_m2_alpha_beta_v3
        real(8) :: boxcoxJ0_2_alpha_beta, boxcoxJ_2_alpha_beta
        real(8) :: boxcoxJ_m2_alpha_beta, boxcoxJ_2_alpha_beta_v2
        real(8) :: boxcoxJ_m2_alpha_beta_v2, boxcoxJ_2_alpha_beta_v3
        real(8) :: boxcoxJ_m2_alpha_beta_v3, C0_11, C_11, C0_22, C_22
        real(8) :: C0_33, C_33, C0_12, C_12, C0_13, C_13, C0_23, C_23
        real(8) :: devC0_11, devC_11, devC0_22, devC_22, devC0_33
        real(8) :: devC_33, v17, inverse_size0, v18, inverse_size
        real(8) :: unit_devC0_11, unit_devC_11, unit_devC0_22
        real(8) :: unit_devC_22, unit_devC0_33, unit_devC_33
        real(8) :: unit_devC0_12, unit_devC_12, unit_devC0_13
        real(8) :: unit_devC_13, unit_devC0_23, unit_devC_23, det_devC0
        real(8) :: det_devC, v19, root0_guess, v20, root_guess, v21, v22
        real(8) :: root0, v23, v24, root, shifted0_11, shifted_11
        real(8) :: shifted0_22, shifted_22, shifted0_33, shifted_33
        real(8) :: adj0_11, adj_11, adj0_12, adj_12, adj0_13, adj_13
        real(8) :: adj0_22, adj_22, adj0_23, adj_23, adj0_33, adj_33
        real(8) :: keep0_of2, keep_of2, largest0_of2_size
        real(8) :: largest_of2_size, largest0_of2_1, largest_of2_1
        real(8) :: largest0_of2_2, largest_of2_2, largest0_of2_3
        real(8) :: largest_of2_3, keep0_of3, keep_of3, largest0_of3_1
        real(8) :: largest_of3_1, largest0_of3_2, largest_of3_2
        real(8) :: largest0_of3_3, largest_of3_3, v25, N0_11, v26, N_11
        real(8) :: N0_12, N_12, N0_13, N_13, v27, v28, Q0_21, v29, v30
        real(8) :: Q_21, minus_Q0_22, minus_Q_22, minus_Q0_23
        real(8) :: minus_Q_23, Q0_32, Q_32, minus_Q0_33, minus_Q_33
        real(8) :: QC0_11, QC_11, QC0_12, QC_12, QC0_13, QC_13, QC0_21
        real(8) :: QC_21, QC0_22, QC_22, QC0_23, QC_23, QC0_31, QC_31
        real(8) :: QC0_32, QC_32, QC0_33, QC_33, QC0Q_11, QCQ_11
        real(8) :: QC0Q_22, QCQ_22, QC0Q_33, QCQ_33, QC0Q_23, QCQ_23
        real(8) :: v31, tan_turn0, v32, tan_turn, cos_turn0, cos_turn
        real(8) :: eigen0_2, eigen_2, eigen0_3, eigen_3, N0_21, N_21
        real(8) :: minus_N0_22, minus_N_22, N0_23, N_23, N0_31, N_31
        real(8) :: N0_32, N_32, minus_N0_33, minus_N_33, FN_11, FN_12
        real(8) :: FN_13, FN_21, FN_22, FN_23, FN_31, FN_32, FN_33, x_N3
        real(8) :: v33, v34, series_N3, m_N3, v35, e_N3, m_N3_v2
        real(8) :: early_N3, w0_N3, ln_eigen0_1, ln_eigen0_2
        real(8) :: ln_eigen0_3, eigen_C0p1_1, eigen_C0p1_2, eigen_C0p1_3
        real(8) :: C0p1_11, C0p1_22, C0p1_33, C0p1_12, C0p1_13, C0p1_23
        real(8) :: ln_eigen_1, ln_eigen_2, ln_eigen_3, eigen_Cp1_1
        real(8) :: eigen_Cp1_2, eigen_Cp1_3, eigen_Cp2_1, eigen_Cp2_2
        real(8) :: eigen_Cp2_3, trCp2, eigen_Cp3_1, eigen_Cp3_2
        real(8) :: eigen_Cp3_3, trCp3, Cp1_11, Cp1_22, Cp1_33, Cp1_12
        real(8) :: Cp1_13, Cp1_23, twice_Cp1_12, twice_Cp1_13
        real(8) :: twice_Cp1_23, born_N3, born_H1_N3, A1_N3(6), H1_N3(6)
        real(8) :: born_H2_N3, H2_N3, v36, born_REST_N3, REST_N3
        real(8) :: trC_N1_less_3, v37, W_N1, trC_N2_less_3, v38, W_N2, W
        real(8) :: H1Cp1_N3, c_H1_N3, two_over_J, Sfactor_H1_N3, S_11
        real(8) :: S_22, S_33, S_12, S_13, S_23, NS_11, NS_12, NS_13
        real(8) :: NS_21, NS_22, NS_23, NS_31, NS_32, NS_33, NSN_11
        real(8) :: NSN_22, NSN_33, NSN_12, NSN_13, NSN_23
        real(8) :: inverse_eigen_1, first_Cp1_11, dW_N1_dtrCp2
        real(8) :: Sfactor_trCp2, first_Cp2_11, dW_N2_dtrCp3
        real(8) :: Sfactor_trCp3, first_Cp3_11, S_11_v2, inverse_eigen_2
        real(8) :: first_Cp1_22, first_Cp2_22, first_Cp3_22, S_22_v2
        real(8) :: inverse_eigen_3, first_Cp1_33, first_Cp2_33
        real(8) :: first_Cp3_33, S_33_v2, gap_12, relative_gap_12
        real(8) :: distance_Cp1_12, gap_13, relative_gap_13
        real(8) :: distance_Cp1_13, v39, gap_23, relative_gap_23
        real(8) :: distance_Cp1_23, least_distance_Cp1, binomial_Cp1_2
        real(8) :: binomial_Cp1_3, binomial_Cp1_4, binomial_Cp1_5
        real(8) :: binomial_Cp1_6, binomial_Cp1_7, binomial_Cp1_8
        real(8) :: binomial_Cp1_9, binomial_Cp1_10, binomial_Cp1_11
        real(8) :: series1_Cp1_12, series2_Cp1_12, series3_Cp1_12
        real(8) :: series4_Cp1_12, series5_Cp1_12, series6_Cp1_12
        real(8) :: series7_Cp1_12, series8_Cp1_12, series9_Cp1_12
        real(8) :: inverse_gap_12, first_Cp1_12, series1_Cp1_13
        real(8) :: series2_Cp1_13, series3_Cp1_13, series4_Cp1_13
        real(8) :: series5_Cp1_13, series6_Cp1_13, series7_Cp1_13
        real(8) :: series8_Cp1_13, series9_Cp1_13, inverse_gap_13
        real(8) :: first_Cp1_13, series1_Cp1_23, series2_Cp1_23
        real(8) :: series3_Cp1_23, series4_Cp1_23, series5_Cp1_23
        real(8) :: series6_Cp1_23, series7_Cp1_23, series8_Cp1_23
        real(8) :: series9_Cp1_23, inverse_gap_23, first_Cp1_23
        real(8) :: over_square_Cp1_1, gap_21, relative_gap_21
        real(8) :: series1_Cp1_21, series2_Cp1_21, series3_Cp1_21
        real(8) :: series4_Cp1_21, series5_Cp1_21, series6_Cp1_21
        real(8) :: series7_Cp1_21, series8_Cp1_21, series9_Cp1_21
        real(8) :: inverse_gap_21, second_Cp1_112, gap_31
        real(8) :: relative_gap_31, series1_Cp1_31, series2_Cp1_31
        real(8) :: series3_Cp1_31, series4_Cp1_31, series5_Cp1_31
        real(8) :: series6_Cp1_31, series7_Cp1_31, series8_Cp1_31
        real(8) :: series9_Cp1_31, inverse_gap_31, second_Cp1_113
        real(8) :: over_square_Cp1_2, second_Cp1_122, gap_32
        real(8) :: relative_gap_32, v40, second_Cp1_123
        real(8) :: over_square_Cp1_3, second_Cp1_133, series1_Cp1_32
        real(8) :: series2_Cp1_32, series3_Cp1_32, series4_Cp1_32
        real(8) :: series5_Cp1_32, series6_Cp1_32, series7_Cp1_32
        real(8) :: series8_Cp1_32, series9_Cp1_32, inverse_gap_32
        real(8) :: second_Cp1_223, second_Cp1_233, S_12_v2, S_13_v2
        real(8) :: S_23_v2, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23
        real(8) :: BS_31, BS_32, BS_33, BSB_11, BSB_22, BSB_33, BSB_12
        real(8) :: BSB_13, BSB_23, minus_dW_N1_dlnJ, minus_dW_N2_dlnJ
        real(8) :: minus_mean, sigma_11, sigma_22, sigma_33, energy_N3
        real(8) :: dissipated_fraction_N3, size_H1_N3
        real(8) :: stress_and_modulus, largest_H1_N3, change_C_33
        real(8) :: adjC0(6), cof0_31, cof0_21, cof0_32, cof0_22, cof0_33
        real(8) :: cof0_23, change_C_11, change_C_22, change_C_23
        real(8) :: change_C_12, change_C_13, v41, trace_step, v42, v43
        real(8) :: I2_step, shear_step, v44, lag_N3, shear_N3, error_N3
        real(8) :: v45, v46, J0_m1, dilatation, v47, bulk_N3, v48
        real(8) :: bulk_N1, v49, bulk_N2, step_bulk, shear_N1, shear_N2
        real(8) :: step_shear, stress_size, error, Q_11(6), Q_22(6)
        real(8) :: Q_33(6), Q_12(6), Q_13(6), Q_23(6), second_Cp1_111
        real(8) :: binomial_slope_Cp2_1, first_slope_Cp2_11
        real(8) :: binomial_slope_Cp3_1, first_slope_Cp3_11, R_11_11
        real(8) :: R_11_12, R_11_13, second_Cp1_222, first_slope_Cp2_22
        real(8) :: first_slope_Cp3_22, R_22_22, R_22_12, R_22_23
        real(8) :: second_Cp1_333, first_slope_Cp2_33
        real(8) :: first_slope_Cp3_33, R_33_33, R_33_13, R_33_23
        real(8) :: distance_slope_Cp2_12, distance_slope_Cp2_13, v51
        real(8) :: distance_slope_Cp2_23, least_distance_slope_Cp2
        real(8) :: binomial_slope_Cp2_2, binomial_slope_Cp2_3
        real(8) :: binomial_slope_Cp2_4, binomial_slope_Cp2_5
        real(8) :: binomial_slope_Cp2_6, binomial_slope_Cp2_7
        real(8) :: binomial_slope_Cp2_8, binomial_slope_Cp2_9
        real(8) :: binomial_slope_Cp2_10, binomial_slope_Cp2_11
        real(8) :: series1_slope_Cp2_12, series2_slope_Cp2_12
        real(8) :: series3_slope_Cp2_12, series4_slope_Cp2_12
        real(8) :: series5_slope_Cp2_12, series6_slope_Cp2_12
        real(8) :: series7_slope_Cp2_12, series8_slope_Cp2_12
        real(8) :: series9_slope_Cp2_12, first_slope_Cp2_12
        real(8) :: series1_slope_Cp2_13, series2_slope_Cp2_13
        real(8) :: series3_slope_Cp2_13, series4_slope_Cp2_13
        real(8) :: series5_slope_Cp2_13, series6_slope_Cp2_13
        real(8) :: series7_slope_Cp2_13, series8_slope_Cp2_13
        real(8) :: series9_slope_Cp2_13, first_slope_Cp2_13
        real(8) :: series1_slope_Cp2_23, series2_slope_Cp2_23
        real(8) :: series3_slope_Cp2_23, series4_slope_Cp2_23
        real(8) :: series5_slope_Cp2_23, series6_slope_Cp2_23
        real(8) :: series7_slope_Cp2_23, series8_slope_Cp2_23
        real(8) :: series9_slope_Cp2_23, first_slope_Cp2_23
        real(8) :: distance_slope_Cp3_12, distance_slope_Cp3_13, v52
        real(8) :: distance_slope_Cp3_23, least_distance_slope_Cp3
        real(8) :: binomial_slope_Cp3_2, binomial_slope_Cp3_3
        real(8) :: binomial_slope_Cp3_4, binomial_slope_Cp3_5
        real(8) :: binomial_slope_Cp3_6, binomial_slope_Cp3_7
        real(8) :: binomial_slope_Cp3_8, binomial_slope_Cp3_9
        real(8) :: binomial_slope_Cp3_10, binomial_slope_Cp3_11
        real(8) :: series1_slope_Cp3_12, series2_slope_Cp3_12
        real(8) :: series3_slope_Cp3_12, series4_slope_Cp3_12
        real(8) :: series5_slope_Cp3_12, series6_slope_Cp3_12
        real(8) :: series7_slope_Cp3_12, series8_slope_Cp3_12
        real(8) :: series9_slope_Cp3_12, first_slope_Cp3_12
        real(8) :: series1_slope_Cp3_13, series2_slope_Cp3_13
        real(8) :: series3_slope_Cp3_13, series4_slope_Cp3_13
        real(8) :: series5_slope_Cp3_13, series6_slope_Cp3_13
        real(8) :: series7_slope_Cp3_13, series8_slope_Cp3_13
        real(8) :: series9_slope_Cp3_13, first_slope_Cp3_13
        real(8) :: series1_slope_Cp3_23, series2_slope_Cp3_23
        real(8) :: series3_slope_Cp3_23, series4_slope_Cp3_23
        real(8) :: series5_slope_Cp3_23, series6_slope_Cp3_23
        real(8) :: series7_slope_Cp3_23, series8_slope_Cp3_23
        real(8) :: series9_slope_Cp3_23, first_slope_Cp3_23, R_12_12
        real(8) :: R_12_13, R_12_23, R_13_13, R_13_23, R_23_23, QR_11(6)
        real(8) :: QR_22(6), QR_33(6), QR_12(6), QR_13(6), QR_23(6)
        real(8) :: QRQ_11(6), QRQ_22(6), QRQ_33(4), QRQ_12(4), QRQ_13(2)
        real(8) :: QRQ_23(2), Dshape_11_11, Dshape_22_22, Dshape_33_33
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v2, d2W_N1_dlnJ_dlnJ
        real(8) :: minus_dJ_m2_alpha_beta_dlnJ_v3, d2W_N2_dlnJ_dlnJ
        real(8) :: half_bulk
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        alpha_N1 = props(2)
        beta_N1 = props(3)
        mu_N2 = props(4)
        alpha_N2 = props(5)
        beta_N2 = props(6)
        mu_N3 = props(7)
        alpha_N3 = props(8)
        beta_N3 = props(9)
        rate_N3 = props(10)
        if (.not. (abs(alpha_N1) > 0 .and. beta_N1 > -THIRD .and.       &
     &    abs(alpha_N2) > 0 .and. beta_N2 > -THIRD .and. abs(alpha_N3) >&
     &    0 .and. beta_N3 > -THIRD .and. rate_N3 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
! Time runs forwards
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
! The deformation at the end of the step: J = det F > 0
        cof_11 = f1(2,2)*f1(3,3) - f1(2,3)*f1(3,2)
        cof_12 = f1(2,3)*f1(3,1) - f1(2,1)*f1(3,3)
        cof_13 = f1(2,1)*f1(3,2) - f1(2,2)*f1(3,1)
        J = f1(1,3)*cof_13 + (f1(1,1)*cof_11 + f1(1,2)*cof_12)
        if (.not. (J > 0)) then
          status = STATUS_VOLUME
          return
        end if
! The deformation at the start of the step: J0 = det F0 > 0
        cof0_11 = f0(2,2)*f0(3,3) - f0(2,3)*f0(3,2)
        cof0_12 = f0(2,3)*f0(3,1) - f0(2,1)*f0(3,3)
        cof0_13 = f0(2,1)*f0(3,2) - f0(2,2)*f0(3,1)
        J0 = f0(1,3)*cof0_13 + (f0(1,1)*cof0_11 + f0(1,2)*cof0_12)
        if (.not. (J0 > 0)) then
          status = STATUS_VOLUME
          return
        end if
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
        if (abs(J - NEAR_MIDDLE) < NEAR_RADIUS) then
          J_less_1 = J - 1
          tanh_half_lnJ = J_less_1*(1/(1 + J))
          v1 = tanh_half_lnJ*tanh_half_lnJ*(tanh_half_lnJ*tanh_half_lnJ)
          v2 = ATANH0 + tanh_half_lnJ*tanh_half_lnJ*ATANH1 + (ATANH2 +  &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH3)*v1 + (ATANH4 +          &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH5 + (ATANH6 +              &
     &      tanh_half_lnJ*tanh_half_lnJ*ATANH7)*v1)*(v1*v1)
          lnJ = 2*tanh_half_lnJ + tanh_half_lnJ*(tanh_half_lnJ*         &
     &      tanh_half_lnJ)*(v2 + (ATANH8 + tanh_half_lnJ*tanh_half_lnJ* &
     &      ATANH9)*(v1*v1*(v1*v1)))
        else
          lnJ = log(J)
        end if
        J_m1 = 1/J
        if (abs(J0 - NEAR_MIDDLE) < NEAR_RADIUS) then
          tanh_half_lnJ0 = (J0 - 1)*(1/(1 + J0))
          v3 = tanh_half_lnJ0*tanh_half_lnJ0*(tanh_half_lnJ0*           &
     &      tanh_half_lnJ0)
          v4 = ATANH0 + ATANH1*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH2&
     &      + ATANH3*(tanh_half_lnJ0*tanh_half_lnJ0))*v3 + (ATANH4 +    &
     &      ATANH5*(tanh_half_lnJ0*tanh_half_lnJ0) + (ATANH6 + ATANH7*  &
     &      (tanh_half_lnJ0*tanh_half_lnJ0))*v3)*(v3*v3)
          lnJ0 = 2*tanh_half_lnJ0 + tanh_half_lnJ0*(tanh_half_lnJ0*     &
     &      tanh_half_lnJ0)*(v4 + (ATANH8 + ATANH9*(tanh_half_lnJ0*     &
     &      tanh_half_lnJ0))*(v3*v3*(v3*v3)))
        else
          lnJ0 = log(J0)
        end if
        exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3)
        v5 = lnJ0*exponent_2_alpha_beta_N3*(lnJ0*                       &
     &    exponent_2_alpha_beta_N3)
        if (v5 < SMALL_SQUARE) then
          v6 = 1 + 0.5_8*(lnJ0*exponent_2_alpha_beta_N3) + (SIXTH +     &
     &      1.0_8/24*(lnJ0*exponent_2_alpha_beta_N3))*v5 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ0*exponent_2_alpha_beta_N3) + (1.0_8/5040 +   &
     &      1.0_8/40320*(lnJ0*exponent_2_alpha_beta_N3))*v5)*(v5*v5)
          v7 = v6 + (1.0_8/362880 + 1.0_8/3628800*(lnJ0*                &
     &      exponent_2_alpha_beta_N3))*(v5*v5*(v5*v5))
          J0_2_alpha_beta = 1 + lnJ0*exponent_2_alpha_beta_N3*v7
        else
          J0_2_alpha_beta = exp(lnJ0*exponent_2_alpha_beta_N3)
          v7 = (J0_2_alpha_beta - 1)*(1/(lnJ0*exponent_2_alpha_beta_N3 +&
     &      sign(NEAR_ZERO, lnJ0*exponent_2_alpha_beta_N3)))
        end if
        J0_2_alpha_beta_p_1 = J0*J0_2_alpha_beta
        v8 = lnJ*exponent_2_alpha_beta_N3*(lnJ*exponent_2_alpha_beta_N3)
        if (v8 < SMALL_SQUARE) then
          v9 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N3) + (SIXTH +      &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N3))*v8 + (1.0_8/120 +  &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N3) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N3))*v8)*(v8*v8)
          v10 = v9 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*                &
     &      exponent_2_alpha_beta_N3))*(v8*v8*(v8*v8))
          J_2_alpha_beta = 1 + lnJ*exponent_2_alpha_beta_N3*v10
        else
          J_2_alpha_beta = exp(lnJ*exponent_2_alpha_beta_N3)
          v10 = (J_2_alpha_beta - 1)*(1/(lnJ*exponent_2_alpha_beta_N3 + &
     &      sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N3)))
        end if
        J_m2_alpha_beta = 1/J_2_alpha_beta
        exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1)
        v11 = lnJ*exponent_2_alpha_beta_N1*(lnJ*                        &
     &    exponent_2_alpha_beta_N1)
        if (v11 < SMALL_SQUARE) then
          v12 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N1) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N1))*v11 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N1) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N1))*v11)*(v11*v11)
          v13 = v12 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*               &
     &      exponent_2_alpha_beta_N1))*(v11*v11*(v11*v11))
          J_2_alpha_beta_v2 = 1 + lnJ*exponent_2_alpha_beta_N1*v13
        else
          J_2_alpha_beta_v2 = exp(lnJ*exponent_2_alpha_beta_N1)
          v13 = (J_2_alpha_beta_v2 - 1)*(1/(lnJ*exponent_2_alpha_beta_N1&
     &      + sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N1)))
        end if
        J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2
        exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2)
        v14 = lnJ*exponent_2_alpha_beta_N2*(lnJ*                        &
     &    exponent_2_alpha_beta_N2)
        if (v14 < SMALL_SQUARE) then
          v15 = 1 + 0.5_8*(lnJ*exponent_2_alpha_beta_N2) + (SIXTH +     &
     &      1.0_8/24*(lnJ*exponent_2_alpha_beta_N2))*v14 + (1.0_8/120 + &
     &      1.0_8/720*(lnJ*exponent_2_alpha_beta_N2) + (1.0_8/5040 +    &
     &      1.0_8/40320*(lnJ*exponent_2_alpha_beta_N2))*v14)*(v14*v14)
          v16 = v15 + (1.0_8/362880 + 1.0_8/3628800*(lnJ*               &
     &      exponent_2_alpha_beta_N2))*(v14*v14*(v14*v14))
          J_2_alpha_beta_v3 = 1 + lnJ*exponent_2_alpha_beta_N2*v16
        else
          J_2_alpha_beta_v3 = exp(lnJ*exponent_2_alpha_beta_N2)
          v16 = (J_2_alpha_beta_v3 - 1)*(1/(lnJ*exponent_2_alpha_beta_N2&
     &      + sign(NEAR_ZERO, lnJ*exponent_2_alpha_beta_N2)))
        end if
        J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3
! boxcox(J, p) = (J^p - 1)/p
        boxcoxJ0_2_alpha_beta = lnJ0*v7
        boxcoxJ_2_alpha_beta = lnJ*v10
        boxcoxJ_m2_alpha_beta = boxcoxJ_2_alpha_beta*J_m2_alpha_beta
        boxcoxJ_2_alpha_beta_v2 = lnJ*v13
        boxcoxJ_m2_alpha_beta_v2 = boxcoxJ_2_alpha_beta_v2*             &
     &    J_m2_alpha_beta_v2
        boxcoxJ_2_alpha_beta_v3 = lnJ*v16
        boxcoxJ_m2_alpha_beta_v3 = boxcoxJ_2_alpha_beta_v3*             &
     &    J_m2_alpha_beta_v3
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
        C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,1))
        C_11 = f1(3,1)*f1(3,1) + (f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1))
        C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,2))
        C_22 = f1(3,2)*f1(3,2) + (f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2))
        C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,3))
        C_33 = f1(3,3)*f1(3,3) + (f1(1,3)*f1(1,3) + f1(2,3)*f1(2,3))
        C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,2))
        C_12 = f1(3,1)*f1(3,2) + (f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2))
        C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,3))
        C_13 = f1(3,1)*f1(3,3) + (f1(1,1)*f1(1,3) + f1(2,1)*f1(2,3))
        C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,3))
        C_23 = f1(3,2)*f1(3,3) + (f1(1,2)*f1(1,3) + f1(2,2)*f1(2,3))
        devC0_11 = THIRD*(C0_11 - C0_22 - (C0_33 - C0_11))
        devC_11 = THIRD*(C_11 - C_22 - (C_33 - C_11))
        devC0_22 = THIRD*(C0_22 - C0_33 - (C0_11 - C0_22))
        devC_22 = THIRD*(C_22 - C_33 - (C_11 - C_22))
        devC0_33 = THIRD*(C0_33 - C0_11 - (C0_22 - C0_33))
        devC_33 = THIRD*(C_33 - C_11 - (C_22 - C_33))
        v17 = C0_13*(2*C0_13) + C0_23*(2*C0_23) + (devC0_11*devC0_11 +  &
     &    devC0_22*devC0_22 + (devC0_33*devC0_33 + C0_12*(2*C0_12)))
        inverse_size0 = 1/sqrt(SIXTH*v17 + LEAST_SIZE2)
        v18 = C_13*(2*C_13) + C_23*(2*C_23) + (devC_11*devC_11 +        &
     &    devC_22*devC_22 + (devC_33*devC_33 + C_12*(2*C_12)))
        inverse_size = 1/sqrt(LEAST_SIZE2 + SIXTH*v18)
        unit_devC0_11 = devC0_11*inverse_size0
        unit_devC_11 = devC_11*inverse_size
        unit_devC0_22 = devC0_22*inverse_size0
        unit_devC_22 = devC_22*inverse_size
        unit_devC0_33 = devC0_33*inverse_size0
        unit_devC_33 = devC_33*inverse_size
        unit_devC0_12 = C0_12*inverse_size0
        unit_devC_12 = C_12*inverse_size
        unit_devC0_13 = C0_13*inverse_size0
        unit_devC_13 = C_13*inverse_size
        unit_devC0_23 = C0_23*inverse_size0
        unit_devC_23 = C_23*inverse_size
        det_devC0 = unit_devC0_13*(unit_devC0_12*unit_devC0_23 -        &
     &    unit_devC0_22*unit_devC0_13) + (unit_devC0_11*(unit_devC0_22* &
     &    unit_devC0_33 - unit_devC0_23*unit_devC0_23) + unit_devC0_12* &
     &    (unit_devC0_13*unit_devC0_23 - unit_devC0_33*unit_devC0_12))
        det_devC = unit_devC_13*(unit_devC_12*unit_devC_23 -            &
     &    unit_devC_22*unit_devC_13) + (unit_devC_11*(unit_devC_22*     &
     &    unit_devC_33 - unit_devC_23*unit_devC_23) + unit_devC_12*     &
     &    (unit_devC_13*unit_devC_23 - unit_devC_33*unit_devC_12))
        v19 = abs(det_devC0)*abs(det_devC0)
        root0_guess = CUBIC0 + abs(det_devC0)*CUBIC1 + (CUBIC2 +        &
     &    abs(det_devC0)*CUBIC3)*v19 + (CUBIC4 + abs(det_devC0)*CUBIC5)*&
     &    (v19*v19)
        v20 = abs(det_devC)*abs(det_devC)
        root_guess = CUBIC0 + CUBIC1*abs(det_devC) + (CUBIC2 + CUBIC3*  &
     &    abs(det_devC))*v20 + (CUBIC4 + CUBIC5*abs(det_devC))*(v20*v20)
        v21 = root0_guess*(root0_guess*root0_guess - 3) - abs(det_devC0)
        v22 = 3*(root0_guess*root0_guess - 1)
        root0 = sign(root0_guess - v21*v22*(1/(v22*v22 - v21*(3*        &
     &    root0_guess))), det_devC0)
        v23 = root_guess*(root_guess*root_guess - 3) - abs(det_devC)
        v24 = 3*(root_guess*root_guess - 1)
        root = sign(root_guess - v23*v24*(1/(v24*v24 - v23*(3*          &
     &    root_guess))), det_devC)
        shifted0_11 = unit_devC0_11 - root0
        shifted_11 = unit_devC_11 - root
        shifted0_22 = unit_devC0_22 - root0
        shifted_22 = unit_devC_22 - root
        shifted0_33 = unit_devC0_33 - root0
        shifted_33 = unit_devC_33 - root
        adj0_11 = shifted0_22*shifted0_33 - unit_devC0_23*unit_devC0_23
        adj_11 = shifted_22*shifted_33 - unit_devC_23*unit_devC_23
        adj0_12 = unit_devC0_13*unit_devC0_23 - unit_devC0_12*          &
     &    shifted0_33
        adj_12 = unit_devC_13*unit_devC_23 - unit_devC_12*shifted_33
        adj0_13 = unit_devC0_12*unit_devC0_23 - unit_devC0_13*          &
     &    shifted0_22
        adj_13 = unit_devC_12*unit_devC_23 - unit_devC_13*shifted_22
        adj0_22 = shifted0_11*shifted0_33 - unit_devC0_13*unit_devC0_13
        adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13
        adj0_23 = unit_devC0_12*unit_devC0_13 - unit_devC0_23*          &
     &    shifted0_11
        adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11
        adj0_33 = shifted0_11*shifted0_22 - unit_devC0_12*unit_devC0_12
        adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12
        keep0_of2 = 0.5_8 + sign(0.5_8, adj0_11 - adj0_22)
        keep_of2 = 0.5_8 + sign(0.5_8, adj_11 - adj_22)
        largest0_of2_size = adj0_11*keep0_of2 + adj0_22*(1 - keep0_of2)
        largest_of2_size = adj_11*keep_of2 + adj_22*(1 - keep_of2)
        largest0_of2_1 = adj0_11*keep0_of2 + adj0_12*(1 - keep0_of2)
        largest_of2_1 = adj_11*keep_of2 + adj_12*(1 - keep_of2)
        largest0_of2_2 = adj0_22*(1 - keep0_of2) + adj0_12*keep0_of2
        largest_of2_2 = adj_22*(1 - keep_of2) + adj_12*keep_of2
        largest0_of2_3 = adj0_13*keep0_of2 + adj0_23*(1 - keep0_of2)
        largest_of2_3 = adj_13*keep_of2 + adj_23*(1 - keep_of2)
        keep0_of3 = 0.5_8 + sign(0.5_8, largest0_of2_size - adj0_33)
        keep_of3 = 0.5_8 + sign(0.5_8, largest_of2_size - adj_33)
        largest0_of3_1 = largest0_of2_1*keep0_of3 + adj0_13*(1 -        &
     &    keep0_of3)
        largest_of3_1 = largest_of2_1*keep_of3 + adj_13*(1 - keep_of3)
        largest0_of3_2 = largest0_of2_2*keep0_of3 + adj0_23*(1 -        &
     &    keep0_of3)
        largest_of3_2 = largest_of2_2*keep_of3 + adj_23*(1 - keep_of3)
        largest0_of3_3 = adj0_33*(1 - keep0_of3) + largest0_of2_3*      &
     &    keep0_of3
        largest_of3_3 = adj_33*(1 - keep_of3) + largest_of2_3*keep_of3
        v25 = 1/sqrt(largest0_of3_3*largest0_of3_3 + (largest0_of3_1*   &
     &    largest0_of3_1 + largest0_of3_2*largest0_of3_2))
        N0_11 = largest0_of3_1*v25
        v26 = 1/sqrt(largest_of3_3*largest_of3_3 + (largest_of3_1*      &
     &    largest_of3_1 + largest_of3_2*largest_of3_2))
        N_11 = largest_of3_1*v26
        N0_12 = largest0_of3_2*v25
        N_12 = largest_of3_2*v26
        N0_13 = largest0_of3_3*v25
        N_13 = largest_of3_3*v26
        v27 = sign(1.0_8, N0_13)
        v28 = 1/(1 + N0_13*v27)
        Q0_21 = 1 - v28*(N0_11*N0_11)
        v29 = sign(1.0_8, N_13)
        v30 = 1/(1 + N_13*v29)
        Q_21 = 1 - v30*(N_11*N_11)
        minus_Q0_22 = v28*(N0_11*N0_12)
        minus_Q_22 = v30*(N_11*N_12)
        minus_Q0_23 = N0_11*v27
        minus_Q_23 = N_11*v29
        Q0_32 = 1 - v28*(N0_12*N0_12)
        Q_32 = 1 - v30*(N_12*N_12)
        minus_Q0_33 = N0_12*v27
        minus_Q_33 = N_12*v29
        QC0_11 = C0_13*N0_13 + (C0_11*N0_11 + C0_12*N0_12)
        QC_11 = C_13*N_13 + (C_11*N_11 + C_12*N_12)
        QC0_12 = C0_23*N0_13 + (C0_12*N0_11 + C0_22*N0_12)
        QC_12 = C_23*N_13 + (C_12*N_11 + C_22*N_12)
        QC0_13 = C0_33*N0_13 + (C0_13*N0_11 + C0_23*N0_12)
        QC_13 = C_33*N_13 + (C_13*N_11 + C_23*N_12)
        QC0_21 = C0_11*Q0_21 - C0_12*minus_Q0_22 - C0_13*minus_Q0_23
        QC_21 = C_11*Q_21 - C_12*minus_Q_22 - C_13*minus_Q_23
        QC0_22 = C0_12*Q0_21 - C0_22*minus_Q0_22 - C0_23*minus_Q0_23
        QC_22 = C_12*Q_21 - C_22*minus_Q_22 - C_23*minus_Q_23
        QC0_23 = C0_13*Q0_21 - C0_23*minus_Q0_22 - C0_33*minus_Q0_23
        QC_23 = C_13*Q_21 - C_23*minus_Q_22 - C_33*minus_Q_23
        QC0_31 = C0_12*Q0_32 - C0_11*minus_Q0_22 - C0_13*minus_Q0_33
        QC_31 = C_12*Q_32 - C_11*minus_Q_22 - C_13*minus_Q_33
        QC0_32 = C0_22*Q0_32 - C0_12*minus_Q0_22 - C0_23*minus_Q0_33
        QC_32 = C_22*Q_32 - C_12*minus_Q_22 - C_23*minus_Q_33
        QC0_33 = C0_23*Q0_32 - C0_13*minus_Q0_22 - C0_33*minus_Q0_33
        QC_33 = C_23*Q_32 - C_13*minus_Q_22 - C_33*minus_Q_33
        QC0Q_11 = N0_13*QC0_13 + (N0_11*QC0_11 + N0_12*QC0_12)
        QCQ_11 = N_13*QC_13 + (N_11*QC_11 + N_12*QC_12)
        QC0Q_22 = Q0_21*QC0_21 - minus_Q0_22*QC0_22 - minus_Q0_23*QC0_23
        QCQ_22 = Q_21*QC_21 - minus_Q_22*QC_22 - minus_Q_23*QC_23
        QC0Q_33 = Q0_32*QC0_32 - minus_Q0_22*QC0_31 - minus_Q0_33*QC0_33
        QCQ_33 = Q_32*QC_32 - minus_Q_22*QC_31 - minus_Q_33*QC_33
        QC0Q_23 = Q0_32*QC0_22 - minus_Q0_22*QC0_21 - minus_Q0_33*QC0_23
        QCQ_23 = Q_32*QC_22 - minus_Q_22*QC_21 - minus_Q_33*QC_23
        v31 = 0.5_8*(QC0Q_33 - QC0Q_22) + sign(sqrt(0.5_8*(QC0Q_33 -    &
     &    QC0Q_22)*(0.5_8*(QC0Q_33 - QC0Q_22)) + QC0Q_23*QC0Q_23 +      &
     &    LEAST_GAP2), 0.5_8*(QC0Q_33 - QC0Q_22))
        tan_turn0 = QC0Q_23*(1/v31)
        v32 = 0.5_8*(QCQ_33 - QCQ_22) + sign(sqrt(LEAST_GAP2 + (0.5_8*  &
     &    (QCQ_33 - QCQ_22)*(0.5_8*(QCQ_33 - QCQ_22)) + QCQ_23*QCQ_23)),&
     &    0.5_8*(QCQ_33 - QCQ_22))
        tan_turn = QCQ_23*(1/v32)
        cos_turn0 = 1/sqrt(1 + tan_turn0*tan_turn0)
        cos_turn = 1/sqrt(1 + tan_turn*tan_turn)
        eigen0_2 = QC0Q_22 - QC0Q_23*tan_turn0
        eigen_2 = QCQ_22 - QCQ_23*tan_turn
        eigen0_3 = QC0Q_33 + QC0Q_23*tan_turn0
        eigen_3 = QCQ_33 + QCQ_23*tan_turn
        N0_21 = cos_turn0*(Q0_21 + minus_Q0_22*tan_turn0)
        N_21 = cos_turn*(Q_21 + minus_Q_22*tan_turn)
        minus_N0_22 = cos_turn0*(minus_Q0_22 + Q0_32*tan_turn0)
        minus_N_22 = cos_turn*(minus_Q_22 + Q_32*tan_turn)
        N0_23 = cos_turn0*(minus_Q0_33*tan_turn0 - minus_Q0_23)
        N_23 = cos_turn*(minus_Q_33*tan_turn - minus_Q_23)
        N0_31 = cos_turn0*(Q0_21*tan_turn0 - minus_Q0_22)
        N_31 = cos_turn*(Q_21*tan_turn - minus_Q_22)
        N0_32 = cos_turn0*(Q0_32 - minus_Q0_22*tan_turn0)
        N_32 = cos_turn*(Q_32 - minus_Q_22*tan_turn)
        minus_N0_33 = cos_turn0*(minus_Q0_33 + minus_Q0_23*tan_turn0)
        minus_N_33 = cos_turn*(minus_Q_33 + minus_Q_23*tan_turn)
        FN_11 = f1(1,3)*N_13 + (f1(1,1)*N_11 + f1(1,2)*N_12)
        FN_12 = f1(1,3)*N_23 + (f1(1,1)*N_21 - f1(1,2)*minus_N_22)
        FN_13 = f1(1,1)*N_31 + f1(1,2)*N_32 - f1(1,3)*minus_N_33
        FN_21 = f1(2,3)*N_13 + (f1(2,1)*N_11 + f1(2,2)*N_12)
        FN_22 = f1(2,3)*N_23 + (f1(2,1)*N_21 - f1(2,2)*minus_N_22)
        FN_23 = f1(2,1)*N_31 + f1(2,2)*N_32 - f1(2,3)*minus_N_33
        FN_31 = f1(3,3)*N_13 + (f1(3,1)*N_11 + f1(3,2)*N_12)
        FN_32 = f1(3,3)*N_23 + (f1(3,1)*N_21 - f1(3,2)*minus_N_22)
        FN_33 = f1(3,1)*N_31 + f1(3,2)*N_32 - f1(3,3)*minus_N_33
! Weights of N3: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = w1 = g dt
! m/2. For a small x, by series
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v33 = x_N3*x_N3*(x_N3*x_N3)
          v34 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*(x_N3* &
     &      x_N3) + (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N3)*(x_N3*x_N3))*v33
          series_N3 = v34 + 1.0_8/3628800*(v33*v33)
          m_N3 = 1 - x_N3*series_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = 0.5_8*m_N3
        else
          v35 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v35)
          m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3)
          early_N3 = 0.5_8*m_N3_v2
        end if
        w0_N3 = x_N3*early_N3
! The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen0_1 = log(QC0Q_11)
        ln_eigen0_2 = log(eigen0_2)
        ln_eigen0_3 = log(eigen0_3)
        eigen_C0p1_1 = exp(-alpha_N3*ln_eigen0_1)
        eigen_C0p1_2 = exp(-alpha_N3*ln_eigen0_2)
        eigen_C0p1_3 = exp(-alpha_N3*ln_eigen0_3)
        C0p1_11 = eigen_C0p1_3*(N0_31*N0_31) + (N0_11*N0_11*eigen_C0p1_1&
     &    + eigen_C0p1_2*(N0_21*N0_21))
        C0p1_22 = eigen_C0p1_3*(N0_32*N0_32) + (N0_12*N0_12*eigen_C0p1_1&
     &    + eigen_C0p1_2*(minus_N0_22*minus_N0_22))
        C0p1_33 = eigen_C0p1_3*(minus_N0_33*minus_N0_33) +              &
     &    (eigen_C0p1_1*(N0_13*N0_13) + eigen_C0p1_2*(N0_23*N0_23))
        C0p1_12 = eigen_C0p1_3*(N0_31*N0_32) + (N0_11*N0_12*eigen_C0p1_1&
     &    - eigen_C0p1_2*(N0_21*minus_N0_22))
        C0p1_13 = eigen_C0p1_1*(N0_11*N0_13) + eigen_C0p1_2*(N0_21*     &
     &    N0_23) - eigen_C0p1_3*(N0_31*minus_N0_33)
        C0p1_23 = eigen_C0p1_1*(N0_12*N0_13) - eigen_C0p1_2*            &
     &    (minus_N0_22*N0_23) - eigen_C0p1_3*(N0_32*minus_N0_33)
! The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln
! eigenvalue)
        ln_eigen_1 = log(QCQ_11)
        ln_eigen_2 = log(eigen_2)
        ln_eigen_3 = log(eigen_3)
        eigen_Cp1_1 = exp(alpha_N3*ln_eigen_1)
        eigen_Cp1_2 = exp(alpha_N3*ln_eigen_2)
        eigen_Cp1_3 = exp(alpha_N3*ln_eigen_3)
        eigen_Cp2_1 = exp(alpha_N1*ln_eigen_1)
        eigen_Cp2_2 = exp(alpha_N1*ln_eigen_2)
        eigen_Cp2_3 = exp(alpha_N1*ln_eigen_3)
        trCp2 = eigen_Cp2_3 + (eigen_Cp2_1 + eigen_Cp2_2)
        eigen_Cp3_1 = exp(alpha_N2*ln_eigen_1)
        eigen_Cp3_2 = exp(alpha_N2*ln_eigen_2)
        eigen_Cp3_3 = exp(alpha_N2*ln_eigen_3)
        trCp3 = eigen_Cp3_3 + (eigen_Cp3_1 + eigen_Cp3_2)
        Cp1_11 = eigen_Cp1_3*(N_31*N_31) + (N_11*N_11*eigen_Cp1_1 +     &
     &    eigen_Cp1_2*(N_21*N_21))
        Cp1_22 = eigen_Cp1_3*(N_32*N_32) + (N_12*N_12*eigen_Cp1_1 +     &
     &    eigen_Cp1_2*(minus_N_22*minus_N_22))
        Cp1_33 = eigen_Cp1_3*(minus_N_33*minus_N_33) + (eigen_Cp1_1*    &
     &    (N_13*N_13) + eigen_Cp1_2*(N_23*N_23))
        Cp1_12 = eigen_Cp1_3*(N_31*N_32) + (N_11*N_12*eigen_Cp1_1 -     &
     &    eigen_Cp1_2*(N_21*minus_N_22))
        Cp1_13 = eigen_Cp1_1*(N_11*N_13) + eigen_Cp1_2*(N_21*N_23) -    &
     &    eigen_Cp1_3*(N_31*minus_N_33)
        Cp1_23 = eigen_Cp1_1*(N_12*N_13) - eigen_Cp1_2*(minus_N_22*N_23)&
     &    - eigen_Cp1_3*(N_32*minus_N_33)
        twice_Cp1_12 = 2*Cp1_12
        twice_Cp1_13 = 2*Cp1_13
        twice_Cp1_23 = 2*Cp1_23
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N3 = w0_N3 + state(N3_NEWEST)*e_N3
        born_H1_N3 = J0*born_N3
        A1_N3(1) = C0p1_11
        A1_N3(2) = C0p1_22
        A1_N3(3) = C0p1_33
        A1_N3(4) = C0p1_12
        A1_N3(5) = C0p1_13
        A1_N3(6) = C0p1_23
        do p = 1, 6
          H1_N3(p) = e_N3*(state(p) + unit_H1_N3(p)) + born_H1_N3*      &
     &      A1_N3(p)
        end do
        born_H2_N3 = J0_2_alpha_beta_p_1*born_N3
        H2_N3 = born_H2_N3 + e_N3*(1 + state(7))
        v36 = 1/alpha_N3
        born_REST_N3 = (mu_N3*(J0*boxcoxJ0_2_alpha_beta) - J0*(1.5_8*   &
     &    (mu_N3*v36)))*born_N3
        REST_N3 = born_REST_N3 + e_N3*(state(8) - 1.5_8*(mu_N3*v36))
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
        trC_N1_less_3 = trCp2 - 3
        v37 = 1/alpha_N1
        W_N1 = 0.5_8*mu_N1*(trC_N1_less_3*v37) - mu_N1*                 &
     &    boxcoxJ_m2_alpha_beta_v2
        trC_N2_less_3 = trCp3 - 3
        v38 = 1/alpha_N2
        W_N2 = 0.5_8*mu_N2*(trC_N2_less_3*v38) - mu_N2*                 &
     &    boxcoxJ_m2_alpha_beta_v3
        W = W_N1 + W_N2
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        H1Cp1_N3 = H1_N3(5)*twice_Cp1_13 + H1_N3(6)*twice_Cp1_23 +      &
     &    (H1_N3(1)*Cp1_11 + H1_N3(2)*Cp1_22 + (H1_N3(3)*Cp1_33 +       &
     &    H1_N3(4)*twice_Cp1_12))
! Cauchy stress: sigma = B S B^T + mean I. For a function of the
! eigenvalues, S = 2/J dW/dC in the axes N of C, and B = F N. mean = 1/J
! dW/dL, with L = ln J
        c_H1_N3 = 0.5_8*(mu_N3*v36)
        two_over_J = 2*J_m1
        Sfactor_H1_N3 = c_H1_N3*two_over_J
        S_11 = H1_N3(1)*Sfactor_H1_N3
        S_22 = H1_N3(2)*Sfactor_H1_N3
        S_33 = H1_N3(3)*Sfactor_H1_N3
        S_12 = H1_N3(4)*Sfactor_H1_N3
        S_13 = H1_N3(5)*Sfactor_H1_N3
        S_23 = H1_N3(6)*Sfactor_H1_N3
        NS_11 = N_13*S_13 + (N_11*S_11 + N_12*S_12)
        NS_12 = N_13*S_23 + (N_11*S_12 + N_12*S_22)
        NS_13 = N_13*S_33 + (N_11*S_13 + N_12*S_23)
        NS_21 = N_23*S_13 + (N_21*S_11 - minus_N_22*S_12)
        NS_22 = N_23*S_23 + (N_21*S_12 - minus_N_22*S_22)
        NS_23 = N_23*S_33 + (N_21*S_13 - minus_N_22*S_23)
        NS_31 = N_31*S_11 + N_32*S_12 - minus_N_33*S_13
        NS_32 = N_31*S_12 + N_32*S_22 - minus_N_33*S_23
        NS_33 = N_31*S_13 + N_32*S_23 - minus_N_33*S_33
        NSN_11 = N_13*NS_13 + (N_11*NS_11 + N_12*NS_12)
        NSN_22 = N_23*NS_23 + (N_21*NS_21 - minus_N_22*NS_22)
        NSN_33 = N_31*NS_31 + N_32*NS_32 - minus_N_33*NS_33
        NSN_12 = N_23*NS_13 + (N_21*NS_11 - minus_N_22*NS_12)
        NSN_13 = N_31*NS_11 + N_32*NS_12 - minus_N_33*NS_13
        NSN_23 = N_31*NS_21 + N_32*NS_22 - minus_N_33*NS_23
        inverse_eigen_1 = 1/QCQ_11
        first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1)
        dW_N1_dtrCp2 = v37*(0.5_8*mu_N1)
        Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J
        first_Cp2_11 = alpha_N1*eigen_Cp2_1*inverse_eigen_1
        dW_N2_dtrCp3 = v38*(0.5_8*mu_N2)
        Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3
        first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1)
        S_11_v2 = NSN_11*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 +   &
     &    Sfactor_trCp3*first_Cp3_11)
        inverse_eigen_2 = 1/eigen_2
        first_Cp1_22 = inverse_eigen_2*(alpha_N3*eigen_Cp1_2)
        first_Cp2_22 = inverse_eigen_2*(alpha_N1*eigen_Cp2_2)
        first_Cp3_22 = inverse_eigen_2*(alpha_N2*eigen_Cp3_2)
        S_22_v2 = NSN_22*first_Cp1_22 + (Sfactor_trCp2*first_Cp2_22 +   &
     &    Sfactor_trCp3*first_Cp3_22)
        inverse_eigen_3 = 1/eigen_3
        first_Cp1_33 = inverse_eigen_3*(alpha_N3*eigen_Cp1_3)
        first_Cp2_33 = inverse_eigen_3*(alpha_N1*eigen_Cp2_3)
        first_Cp3_33 = inverse_eigen_3*(alpha_N2*eigen_Cp3_3)
        S_33_v2 = NSN_33*first_Cp1_33 + (Sfactor_trCp2*first_Cp2_33 +   &
     &    Sfactor_trCp3*first_Cp3_33)
        gap_12 = QCQ_11 - eigen_2
        relative_gap_12 = gap_12*inverse_eigen_2
        distance_Cp1_12 = abs(relative_gap_12)*(1 + abs(alpha_N3))
        gap_13 = QCQ_11 - eigen_3
        relative_gap_13 = gap_13*inverse_eigen_3
        distance_Cp1_13 = abs(relative_gap_13)*(1 + abs(alpha_N3))
        v39 = merge(distance_Cp1_12, distance_Cp1_13, distance_Cp1_12 < &
     &    distance_Cp1_13)
        gap_23 = eigen_2 - eigen_3
        relative_gap_23 = inverse_eigen_3*gap_23
        distance_Cp1_23 = abs(relative_gap_23)*(1 + abs(alpha_N3))
        least_distance_Cp1 = merge(v39, distance_Cp1_23, v39 <          &
     &    distance_Cp1_23)
        binomial_Cp1_2 = alpha_N3*(0.5_8*(alpha_N3 - 1))
        inverse_gap_12 = 1/(gap_12 + sign(NEAR_ZERO, gap_12))
        inverse_gap_13 = 1/(gap_13 + sign(NEAR_ZERO, gap_13))
        inverse_gap_23 = 1/(gap_23 + sign(NEAR_ZERO, gap_23))
        over_square_Cp1_1 = inverse_eigen_1*(eigen_Cp1_1*               &
     &    inverse_eigen_1)
        gap_21 = eigen_2 - QCQ_11
        inverse_gap_21 = 1/(gap_21 + sign(NEAR_ZERO, gap_21))
        gap_31 = eigen_3 - QCQ_11
        inverse_gap_31 = 1/(gap_31 + sign(NEAR_ZERO, gap_31))
        over_square_Cp1_2 = inverse_eigen_2*(eigen_Cp1_2*               &
     &    inverse_eigen_2)
        gap_32 = eigen_3 - eigen_2
        over_square_Cp1_3 = inverse_eigen_3*(eigen_Cp1_3*               &
     &    inverse_eigen_3)
        inverse_gap_32 = 1/(gap_32 + sign(NEAR_ZERO, gap_32))
        if (least_distance_Cp1 < NEAR_EQUAL) then
          binomial_Cp1_3 = binomial_Cp1_2*(THIRD*(alpha_N3 - 2))
          binomial_Cp1_4 = binomial_Cp1_3*(0.25_8*(alpha_N3 - 3))
          binomial_Cp1_5 = binomial_Cp1_4*(0.2_8*(alpha_N3 - 4))
          binomial_Cp1_6 = binomial_Cp1_5*(SIXTH*(alpha_N3 - 5))
          binomial_Cp1_7 = binomial_Cp1_6*(1.0_8/7*(alpha_N3 - 6))
          binomial_Cp1_8 = binomial_Cp1_7*(0.125_8*(alpha_N3 - 7))
          binomial_Cp1_9 = binomial_Cp1_8*(1.0_8/9*(alpha_N3 - 8))
          binomial_Cp1_10 = binomial_Cp1_9*(0.1_8*(alpha_N3 - 9))
          binomial_Cp1_11 = binomial_Cp1_10*(1.0_8/11*(alpha_N3 - 10))
          series1_Cp1_12 = binomial_Cp1_10 + relative_gap_12*           &
     &      binomial_Cp1_11
          series2_Cp1_12 = binomial_Cp1_9 + relative_gap_12*            &
     &      series1_Cp1_12
          series3_Cp1_12 = binomial_Cp1_8 + relative_gap_12*            &
     &      series2_Cp1_12
          series4_Cp1_12 = binomial_Cp1_7 + relative_gap_12*            &
     &      series3_Cp1_12
          series5_Cp1_12 = binomial_Cp1_6 + relative_gap_12*            &
     &      series4_Cp1_12
          series6_Cp1_12 = binomial_Cp1_5 + relative_gap_12*            &
     &      series5_Cp1_12
          series7_Cp1_12 = binomial_Cp1_4 + relative_gap_12*            &
     &      series6_Cp1_12
          series8_Cp1_12 = binomial_Cp1_3 + relative_gap_12*            &
     &      series7_Cp1_12
          series9_Cp1_12 = binomial_Cp1_2 + relative_gap_12*            &
     &      series8_Cp1_12
          if (distance_Cp1_12 < NEAR_EQUAL) then
            first_Cp1_12 = inverse_eigen_2*(eigen_Cp1_2*(alpha_N3 +     &
     &        relative_gap_12*series9_Cp1_12))
          else
            first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2)
          end if
          series1_Cp1_13 = binomial_Cp1_10 + relative_gap_13*           &
     &      binomial_Cp1_11
          series2_Cp1_13 = binomial_Cp1_9 + relative_gap_13*            &
     &      series1_Cp1_13
          series3_Cp1_13 = binomial_Cp1_8 + relative_gap_13*            &
     &      series2_Cp1_13
          series4_Cp1_13 = binomial_Cp1_7 + relative_gap_13*            &
     &      series3_Cp1_13
          series5_Cp1_13 = binomial_Cp1_6 + relative_gap_13*            &
     &      series4_Cp1_13
          series6_Cp1_13 = binomial_Cp1_5 + relative_gap_13*            &
     &      series5_Cp1_13
          series7_Cp1_13 = binomial_Cp1_4 + relative_gap_13*            &
     &      series6_Cp1_13
          series8_Cp1_13 = binomial_Cp1_3 + relative_gap_13*            &
     &      series7_Cp1_13
          series9_Cp1_13 = binomial_Cp1_2 + relative_gap_13*            &
     &      series8_Cp1_13
          if (distance_Cp1_13 < NEAR_EQUAL) then
            first_Cp1_13 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 +     &
     &        relative_gap_13*series9_Cp1_13))
          else
            first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3)
          end if
          series1_Cp1_23 = binomial_Cp1_10 + relative_gap_23*           &
     &      binomial_Cp1_11
          series2_Cp1_23 = binomial_Cp1_9 + relative_gap_23*            &
     &      series1_Cp1_23
          series3_Cp1_23 = binomial_Cp1_8 + relative_gap_23*            &
     &      series2_Cp1_23
          series4_Cp1_23 = binomial_Cp1_7 + relative_gap_23*            &
     &      series3_Cp1_23
          series5_Cp1_23 = binomial_Cp1_6 + relative_gap_23*            &
     &      series4_Cp1_23
          series6_Cp1_23 = binomial_Cp1_5 + relative_gap_23*            &
     &      series5_Cp1_23
          series7_Cp1_23 = binomial_Cp1_4 + relative_gap_23*            &
     &      series6_Cp1_23
          series8_Cp1_23 = binomial_Cp1_3 + relative_gap_23*            &
     &      series7_Cp1_23
          series9_Cp1_23 = binomial_Cp1_2 + relative_gap_23*            &
     &      series8_Cp1_23
          if (distance_Cp1_23 < NEAR_EQUAL) then
            first_Cp1_23 = inverse_eigen_3*(eigen_Cp1_3*(alpha_N3 +     &
     &        relative_gap_23*series9_Cp1_23))
          else
            first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3)
          end if
          if (distance_Cp1_12 < NEAR_EQUAL) then
            relative_gap_21 = inverse_eigen_1*gap_21
            series1_Cp1_21 = binomial_Cp1_10 + relative_gap_21*         &
     &        binomial_Cp1_11
            series2_Cp1_21 = binomial_Cp1_9 + relative_gap_21*          &
     &        series1_Cp1_21
            series3_Cp1_21 = binomial_Cp1_8 + relative_gap_21*          &
     &        series2_Cp1_21
            series4_Cp1_21 = binomial_Cp1_7 + relative_gap_21*          &
     &        series3_Cp1_21
            series5_Cp1_21 = binomial_Cp1_6 + relative_gap_21*          &
     &        series4_Cp1_21
            series6_Cp1_21 = binomial_Cp1_5 + relative_gap_21*          &
     &        series5_Cp1_21
            series7_Cp1_21 = binomial_Cp1_4 + relative_gap_21*          &
     &        series6_Cp1_21
            series8_Cp1_21 = binomial_Cp1_3 + relative_gap_21*          &
     &        series7_Cp1_21
            series9_Cp1_21 = binomial_Cp1_2 + relative_gap_21*          &
     &        series8_Cp1_21
            second_Cp1_112 = over_square_Cp1_1*series9_Cp1_21
          else
            second_Cp1_112 = inverse_gap_21*(first_Cp1_12 -             &
     &        first_Cp1_11)
          end if
          if (distance_Cp1_13 < NEAR_EQUAL) then
            relative_gap_31 = inverse_eigen_1*gap_31
            series1_Cp1_31 = binomial_Cp1_10 + relative_gap_31*         &
     &        binomial_Cp1_11
            series2_Cp1_31 = binomial_Cp1_9 + relative_gap_31*          &
     &        series1_Cp1_31
            series3_Cp1_31 = binomial_Cp1_8 + relative_gap_31*          &
     &        series2_Cp1_31
            series4_Cp1_31 = binomial_Cp1_7 + relative_gap_31*          &
     &        series3_Cp1_31
            series5_Cp1_31 = binomial_Cp1_6 + relative_gap_31*          &
     &        series4_Cp1_31
            series6_Cp1_31 = binomial_Cp1_5 + relative_gap_31*          &
     &        series5_Cp1_31
            series7_Cp1_31 = binomial_Cp1_4 + relative_gap_31*          &
     &        series6_Cp1_31
            series8_Cp1_31 = binomial_Cp1_3 + relative_gap_31*          &
     &        series7_Cp1_31
            series9_Cp1_31 = binomial_Cp1_2 + relative_gap_31*          &
     &        series8_Cp1_31
            second_Cp1_113 = over_square_Cp1_1*series9_Cp1_31
          else
            second_Cp1_113 = inverse_gap_31*(first_Cp1_13 -             &
     &        first_Cp1_11)
          end if
          if (distance_Cp1_12 < NEAR_EQUAL) then
            second_Cp1_122 = series9_Cp1_12*over_square_Cp1_2
          else
            second_Cp1_122 = inverse_gap_12*(first_Cp1_12 -             &
     &        first_Cp1_22)
          end if
          relative_gap_32 = inverse_eigen_2*gap_32
          if (distance_Cp1_12 < NEAR_EQUAL) then
            v40 = relative_gap_32*(series6_Cp1_12 + relative_gap_32*    &
     &        (series5_Cp1_12 + relative_gap_32*(series4_Cp1_12 +       &
     &        relative_gap_32*(series3_Cp1_12 + relative_gap_32*        &
     &        (series2_Cp1_12 + relative_gap_32*(series1_Cp1_12 +       &
     &        relative_gap_32*binomial_Cp1_11))))))
            second_Cp1_123 = over_square_Cp1_2*(series9_Cp1_12 +        &
     &        relative_gap_32*(series8_Cp1_12 + relative_gap_32*        &
     &        (series7_Cp1_12 + v40)))
          else
            second_Cp1_123 = inverse_gap_12*(first_Cp1_13 -             &
     &        first_Cp1_23)
          end if
          if (distance_Cp1_13 < NEAR_EQUAL) then
            second_Cp1_133 = series9_Cp1_13*over_square_Cp1_3
          else
            second_Cp1_133 = inverse_gap_13*(first_Cp1_13 -             &
     &        first_Cp1_33)
          end if
          if (distance_Cp1_23 < NEAR_EQUAL) then
            series1_Cp1_32 = binomial_Cp1_10 + relative_gap_32*         &
     &        binomial_Cp1_11
            series2_Cp1_32 = binomial_Cp1_9 + relative_gap_32*          &
     &        series1_Cp1_32
            series3_Cp1_32 = binomial_Cp1_8 + relative_gap_32*          &
     &        series2_Cp1_32
            series4_Cp1_32 = binomial_Cp1_7 + relative_gap_32*          &
     &        series3_Cp1_32
            series5_Cp1_32 = binomial_Cp1_6 + relative_gap_32*          &
     &        series4_Cp1_32
            series6_Cp1_32 = binomial_Cp1_5 + relative_gap_32*          &
     &        series5_Cp1_32
            series7_Cp1_32 = binomial_Cp1_4 + relative_gap_32*          &
     &        series6_Cp1_32
            series8_Cp1_32 = binomial_Cp1_3 + relative_gap_32*          &
     &        series7_Cp1_32
            series9_Cp1_32 = binomial_Cp1_2 + relative_gap_32*          &
     &        series8_Cp1_32
            second_Cp1_223 = over_square_Cp1_2*series9_Cp1_32
          else
            second_Cp1_223 = inverse_gap_32*(first_Cp1_23 -             &
     &        first_Cp1_22)
          end if
          if (distance_Cp1_23 < NEAR_EQUAL) then
            second_Cp1_233 = series9_Cp1_23*over_square_Cp1_3
          else
            second_Cp1_233 = inverse_gap_23*(first_Cp1_23 -             &
     &        first_Cp1_33)
          end if
        else
          first_Cp1_12 = inverse_gap_12*(eigen_Cp1_1 - eigen_Cp1_2)
          first_Cp1_13 = inverse_gap_13*(eigen_Cp1_1 - eigen_Cp1_3)
          first_Cp1_23 = inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3)
          second_Cp1_112 = inverse_gap_21*(inverse_gap_12*(eigen_Cp1_1 -&
     &      eigen_Cp1_2) - first_Cp1_11)
          second_Cp1_113 = inverse_gap_31*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - first_Cp1_11)
          second_Cp1_122 = inverse_gap_12*(inverse_gap_12*(eigen_Cp1_1 -&
     &      eigen_Cp1_2) - first_Cp1_22)
          second_Cp1_123 = inverse_gap_12*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - inverse_gap_23*(eigen_Cp1_2 - eigen_Cp1_3))
          second_Cp1_133 = inverse_gap_13*(inverse_gap_13*(eigen_Cp1_1 -&
     &      eigen_Cp1_3) - first_Cp1_33)
          second_Cp1_223 = inverse_gap_32*(inverse_gap_23*(eigen_Cp1_2 -&
     &      eigen_Cp1_3) - first_Cp1_22)
          second_Cp1_233 = inverse_gap_23*(inverse_gap_23*(eigen_Cp1_2 -&
     &      eigen_Cp1_3) - first_Cp1_33)
        end if
        S_12_v2 = NSN_12*first_Cp1_12
        S_13_v2 = NSN_13*first_Cp1_13
        S_23_v2 = NSN_23*first_Cp1_23
        BS_11 = FN_13*S_13_v2 + (FN_11*S_11_v2 + FN_12*S_12_v2)
        BS_12 = FN_13*S_23_v2 + (FN_11*S_12_v2 + FN_12*S_22_v2)
        BS_13 = FN_13*S_33_v2 + (FN_11*S_13_v2 + FN_12*S_23_v2)
        BS_21 = FN_23*S_13_v2 + (FN_21*S_11_v2 + FN_22*S_12_v2)
        BS_22 = FN_23*S_23_v2 + (FN_21*S_12_v2 + FN_22*S_22_v2)
        BS_23 = FN_23*S_33_v2 + (FN_21*S_13_v2 + FN_22*S_23_v2)
        BS_31 = FN_33*S_13_v2 + (FN_31*S_11_v2 + FN_32*S_12_v2)
        BS_32 = FN_33*S_23_v2 + (FN_31*S_12_v2 + FN_32*S_22_v2)
        BS_33 = FN_33*S_33_v2 + (FN_31*S_13_v2 + FN_32*S_23_v2)
        BSB_11 = FN_13*BS_13 + (FN_11*BS_11 + FN_12*BS_12)
        BSB_22 = FN_23*BS_23 + (FN_21*BS_21 + FN_22*BS_22)
        BSB_33 = FN_33*BS_33 + (FN_31*BS_31 + FN_32*BS_32)
        BSB_12 = FN_23*BS_13 + (FN_21*BS_11 + FN_22*BS_12)
        BSB_13 = FN_33*BS_13 + (FN_31*BS_11 + FN_32*BS_12)
        BSB_23 = FN_33*BS_23 + (FN_31*BS_21 + FN_32*BS_22)
        minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2
        minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3
        minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) +              &
     &    (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ))
        sigma_11 = BSB_11 - minus_mean
        sigma_22 = BSB_22 - minus_mean
        sigma_33 = BSB_33 - minus_mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        energy_N3 = REST_N3 + (c_H1_N3*H1Cp1_N3 - boxcoxJ_m2_alpha_beta*&
     &    (mu_N3*H2_N3))
        energy = W + energy_N3
        dissipated_fraction_N3 = x_N3*(early_N3 + early_N3)*(1/(1 +     &
     &    e_N3))
        dissipation = dissipated_fraction_N3*(energy_N3 +               &
     &    state(N3_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w0_N3 + (sigma_11 + sigma_22 + (BSB_12 +         &
     &    sigma_33) + (BSB_13 + BSB_23 + (dissipation + energy)))) <    &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
! Rounding: the largest terms of H : b, times the state's precision,
! stay small beside stress plus modulus
        size_H1_N3 = abs(c_H1_N3)
        stress_and_modulus = 2*abs(alpha_N3)*size_H1_N3 + J*(abs(BSB_13)&
     &    + abs(BSB_23) + (abs(sigma_11) + abs(sigma_22) +              &
     &    (abs(sigma_33) + abs(BSB_12))))
        largest_H1_N3 = abs(Cp1_33*(size_H1_N3 + H1_N3(3)*size_H1_N3) + &
     &    (Cp1_11*(size_H1_N3 + H1_N3(1)*size_H1_N3) + Cp1_22*          &
     &    (size_H1_N3 + H1_N3(2)*size_H1_N3)))
        if (.not. (stress_and_modulus*ROUNDING_LIMIT - 2*abs(alpha_N3)* &
     &    largest_H1_N3*rounding >= 0)) then
          status = STATUS_PRECISION
          return
        end if
        if (want_tangent /= 0) then
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
          if (SHORT_STEP < x_N3 + w0_N3) then
            change_C_33 = C_33 - C0_33
            cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
            cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
            adjC0(1) = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*    &
     &        cof0_21)
            cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
            cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
            adjC0(2) = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*    &
     &        cof0_22)
            cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
            cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
            adjC0(3) = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*    &
     &        cof0_23)
            adjC0(4) = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*    &
     &        cof0_22)
            adjC0(5) = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*    &
     &        cof0_23)
            adjC0(6) = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*    &
     &        cof0_23)
            change_C_11 = C_11 - C0_11
            change_C_22 = C_22 - C0_22
            change_C_23 = C_23 - C0_23
            change_C_12 = C_12 - C0_12
            change_C_13 = C_13 - C0_13
            v41 = 1/(J0*J0)
            trace_step = (change_C_33*adjC0(3) + (change_C_11*adjC0(1) +&
     &        change_C_22*adjC0(2)) + 2*(change_C_23*adjC0(6) +         &
     &        (change_C_12*adjC0(4) + change_C_13*adjC0(5))))*v41
            v42 = C0_33*(change_C_11*change_C_22 - change_C_12*         &
     &        change_C_12) + (C0_11*(change_C_22*change_C_33 -          &
     &        change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 &
     &        - change_C_13*change_C_13))
            v43 = C0_23*(change_C_12*change_C_13 - change_C_11*         &
     &        change_C_23) + (C0_12*(change_C_13*change_C_23 -          &
     &        change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 &
     &        - change_C_22*change_C_13))
            I2_step = v41*(v42 + 2*v43)
            shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*&
     &        I2_step))
            v44 = w0_N3*(SIXTH + 5.0_8/6*dissipated_fraction_N3)
            lag_N3 = shear_step*v44
            shear_N3 = 0.5_8*mu_N3*(v36*(2*(alpha_N3*alpha_N3)))
            error_N3 = lag_N3*(2*abs(shear_N3))
            v45 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
            v46 = (sigma_33 - v45)*(sigma_33 - v45) + ((sigma_11 - v45)*&
     &        (sigma_11 - v45) + (sigma_22 - v45)*(sigma_22 - v45)) + 2*&
     &        (BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13))
            J0_m1 = 1/J0
            dilatation = abs(J*J0_m1 - 1)
            if (-SMALL_SQUARE < 0) then
              v47 = -alpha_N3*beta_N3
            else
              v47 = -2e+100_8*(alpha_N3*beta_N3)
            end if
            bulk_N3 = 0.5_8*mu_N3*(v36*(3*(2.0_8/3*alpha_N3*(2.0_8/3*   &
     &        alpha_N3)))) - mu_N3*(v47 + v47)
            if (-SMALL_SQUARE < 0) then
              v48 = -alpha_N1*beta_N1
            else
              v48 = -2e+100_8*(alpha_N1*beta_N1)
            end if
            bulk_N1 = 0.5_8*mu_N1*(v37*(3*(2.0_8/3*alpha_N1*(2.0_8/3*   &
     &        alpha_N1)))) - mu_N1*(v48 + v48)
            if (-SMALL_SQUARE < 0) then
              v49 = -alpha_N2*beta_N2
            else
              v49 = -2e+100_8*(alpha_N2*beta_N2)
            end if
            bulk_N2 = 0.5_8*mu_N2*(v38*(3*(2.0_8/3*alpha_N2*(2.0_8/3*   &
     &        alpha_N2)))) - mu_N2*(v49 + v49)
            step_bulk = abs(bulk_N3*(e_N3 + w0_N3 + LEAST_SHARE)) +     &
     &        (abs(bulk_N1) + abs(bulk_N2))
            shear_N1 = 0.5_8*mu_N1*(v37*(2*(alpha_N1*alpha_N1)))
            shear_N2 = 0.5_8*mu_N2*(v38*(2*(alpha_N2*alpha_N2)))
            step_shear = abs(shear_N3*(e_N3 + w0_N3 + LEAST_SHARE)) +   &
     &        (abs(shear_N1) + abs(shear_N2))
            stress_size = NEAR_ZERO + (sqrt(v46) + dilatation*step_bulk &
     &        + step_shear*(2*LEAST_STRAIN))
            error = error_N3*(1/stress_size) + abs(bulk_N3)*(dilatation*&
     &        v44)*(1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +   &
     &        sigma_22))))
            dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*         &
     &        GROSS_ERROR))
          else
            dt_ratio = LARGEST_RATIO
          end if
! Tangent, from the curvature of the powers of C: R, by Daleckii and
! Krein's formula in the axes N. It is pushed forward to Q R Q^T. Q is
! the 6 by 6 matrix that takes T to B T B^T, and Q_12 is its column 12
          Q_11(1) = FN_11*FN_11
          Q_11(2) = FN_21*FN_21
          Q_11(3) = FN_31*FN_31
          Q_11(4) = FN_11*FN_21
          Q_11(5) = FN_11*FN_31
          Q_11(6) = FN_21*FN_31
          Q_22(1) = FN_12*FN_12
          Q_22(2) = FN_22*FN_22
          Q_22(3) = FN_32*FN_32
          Q_22(4) = FN_12*FN_22
          Q_22(5) = FN_12*FN_32
          Q_22(6) = FN_22*FN_32
          Q_33(1) = FN_13*FN_13
          Q_33(2) = FN_23*FN_23
          Q_33(3) = FN_33*FN_33
          Q_33(4) = FN_13*FN_23
          Q_33(5) = FN_13*FN_33
          Q_33(6) = FN_23*FN_33
          Q_12(1) = 2*(FN_11*FN_12)
          Q_12(2) = 2*(FN_21*FN_22)
          Q_12(3) = 2*(FN_31*FN_32)
          Q_12(4) = FN_11*FN_22 + FN_12*FN_21
          Q_12(5) = FN_11*FN_32 + FN_12*FN_31
          Q_12(6) = FN_21*FN_32 + FN_22*FN_31
          Q_13(1) = 2*(FN_11*FN_13)
          Q_13(2) = 2*(FN_21*FN_23)
          Q_13(3) = 2*(FN_31*FN_33)
          Q_13(4) = FN_11*FN_23 + FN_13*FN_21
          Q_13(5) = FN_11*FN_33 + FN_13*FN_31
          Q_13(6) = FN_21*FN_33 + FN_23*FN_31
          Q_23(1) = 2*(FN_12*FN_13)
          Q_23(2) = 2*(FN_22*FN_23)
          Q_23(3) = 2*(FN_32*FN_33)
          Q_23(4) = FN_12*FN_23 + FN_13*FN_22
          Q_23(5) = FN_12*FN_33 + FN_13*FN_32
          Q_23(6) = FN_22*FN_33 + FN_23*FN_32
          second_Cp1_111 = binomial_Cp1_2*over_square_Cp1_1
          binomial_slope_Cp2_1 = alpha_N1 - 1
          first_slope_Cp2_11 = inverse_eigen_1*(first_Cp2_11*           &
     &      binomial_slope_Cp2_1)
          binomial_slope_Cp3_1 = alpha_N2 - 1
          first_slope_Cp3_11 = inverse_eigen_1*(first_Cp3_11*           &
     &      binomial_slope_Cp3_1)
          R_11_11 = 4*(NSN_11*second_Cp1_111) + (2*(Sfactor_trCp2*      &
     &      first_slope_Cp2_11) + 2*(Sfactor_trCp3*first_slope_Cp3_11))
          R_11_12 = 2*(NSN_12*second_Cp1_112)
          R_11_13 = 2*(NSN_13*second_Cp1_113)
          second_Cp1_222 = binomial_Cp1_2*over_square_Cp1_2
          first_slope_Cp2_22 = inverse_eigen_2*(binomial_slope_Cp2_1*   &
     &      first_Cp2_22)
          first_slope_Cp3_22 = inverse_eigen_2*(binomial_slope_Cp3_1*   &
     &      first_Cp3_22)
          R_22_22 = 4*(NSN_22*second_Cp1_222) + (2*(Sfactor_trCp2*      &
     &      first_slope_Cp2_22) + 2*(Sfactor_trCp3*first_slope_Cp3_22))
          R_22_12 = 2*(NSN_12*second_Cp1_122)
          R_22_23 = 2*(NSN_23*second_Cp1_223)
          second_Cp1_333 = binomial_Cp1_2*over_square_Cp1_3
          first_slope_Cp2_33 = inverse_eigen_3*(binomial_slope_Cp2_1*   &
     &      first_Cp2_33)
          first_slope_Cp3_33 = inverse_eigen_3*(binomial_slope_Cp3_1*   &
     &      first_Cp3_33)
          R_33_33 = 4*(NSN_33*second_Cp1_333) + (2*(Sfactor_trCp2*      &
     &      first_slope_Cp2_33) + 2*(Sfactor_trCp3*first_slope_Cp3_33))
          R_33_13 = 2*(NSN_13*second_Cp1_133)
          R_33_23 = 2*(NSN_23*second_Cp1_233)
          distance_slope_Cp2_12 = abs(relative_gap_12)*(1 +             &
     &      abs(binomial_slope_Cp2_1))
          distance_slope_Cp2_13 = abs(relative_gap_13)*(1 +             &
     &      abs(binomial_slope_Cp2_1))
          v51 = merge(distance_slope_Cp2_12, distance_slope_Cp2_13,     &
     &      distance_slope_Cp2_12 < distance_slope_Cp2_13)
          distance_slope_Cp2_23 = abs(relative_gap_23)*(1 +             &
     &      abs(binomial_slope_Cp2_1))
          least_distance_slope_Cp2 = merge(v51, distance_slope_Cp2_23,  &
     &      v51 < distance_slope_Cp2_23)
          if (least_distance_slope_Cp2 < NEAR_EQUAL) then
            binomial_slope_Cp2_2 = binomial_slope_Cp2_1*(0.5_8*         &
     &        (binomial_slope_Cp2_1 - 1))
            binomial_slope_Cp2_3 = binomial_slope_Cp2_2*(THIRD*         &
     &        (binomial_slope_Cp2_1 - 2))
            binomial_slope_Cp2_4 = binomial_slope_Cp2_3*(0.25_8*        &
     &        (binomial_slope_Cp2_1 - 3))
            binomial_slope_Cp2_5 = binomial_slope_Cp2_4*(0.2_8*         &
     &        (binomial_slope_Cp2_1 - 4))
            binomial_slope_Cp2_6 = binomial_slope_Cp2_5*(SIXTH*         &
     &        (binomial_slope_Cp2_1 - 5))
            binomial_slope_Cp2_7 = binomial_slope_Cp2_6*(1.0_8/7*       &
     &        (binomial_slope_Cp2_1 - 6))
            binomial_slope_Cp2_8 = binomial_slope_Cp2_7*(0.125_8*       &
     &        (binomial_slope_Cp2_1 - 7))
            binomial_slope_Cp2_9 = binomial_slope_Cp2_8*(1.0_8/9*       &
     &        (binomial_slope_Cp2_1 - 8))
            binomial_slope_Cp2_10 = binomial_slope_Cp2_9*(0.1_8*        &
     &        (binomial_slope_Cp2_1 - 9))
            binomial_slope_Cp2_11 = binomial_slope_Cp2_10*(1.0_8/11*    &
     &        (binomial_slope_Cp2_1 - 10))
            if (distance_slope_Cp2_12 < NEAR_EQUAL) then
              series1_slope_Cp2_12 = binomial_slope_Cp2_10 +            &
     &          relative_gap_12*binomial_slope_Cp2_11
              series2_slope_Cp2_12 = binomial_slope_Cp2_9 +             &
     &          relative_gap_12*series1_slope_Cp2_12
              series3_slope_Cp2_12 = binomial_slope_Cp2_8 +             &
     &          relative_gap_12*series2_slope_Cp2_12
              series4_slope_Cp2_12 = binomial_slope_Cp2_7 +             &
     &          relative_gap_12*series3_slope_Cp2_12
              series5_slope_Cp2_12 = binomial_slope_Cp2_6 +             &
     &          relative_gap_12*series4_slope_Cp2_12
              series6_slope_Cp2_12 = binomial_slope_Cp2_5 +             &
     &          relative_gap_12*series5_slope_Cp2_12
              series7_slope_Cp2_12 = binomial_slope_Cp2_4 +             &
     &          relative_gap_12*series6_slope_Cp2_12
              series8_slope_Cp2_12 = binomial_slope_Cp2_3 +             &
     &          relative_gap_12*series7_slope_Cp2_12
              series9_slope_Cp2_12 = binomial_slope_Cp2_2 +             &
     &          relative_gap_12*series8_slope_Cp2_12
              first_slope_Cp2_12 = inverse_eigen_2*(first_Cp2_22*       &
     &          (binomial_slope_Cp2_1 + relative_gap_12*                &
     &          series9_slope_Cp2_12))
            else
              first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 -       &
     &          first_Cp2_22)
            end if
            if (distance_slope_Cp2_13 < NEAR_EQUAL) then
              series1_slope_Cp2_13 = binomial_slope_Cp2_10 +            &
     &          relative_gap_13*binomial_slope_Cp2_11
              series2_slope_Cp2_13 = binomial_slope_Cp2_9 +             &
     &          relative_gap_13*series1_slope_Cp2_13
              series3_slope_Cp2_13 = binomial_slope_Cp2_8 +             &
     &          relative_gap_13*series2_slope_Cp2_13
              series4_slope_Cp2_13 = binomial_slope_Cp2_7 +             &
     &          relative_gap_13*series3_slope_Cp2_13
              series5_slope_Cp2_13 = binomial_slope_Cp2_6 +             &
     &          relative_gap_13*series4_slope_Cp2_13
              series6_slope_Cp2_13 = binomial_slope_Cp2_5 +             &
     &          relative_gap_13*series5_slope_Cp2_13
              series7_slope_Cp2_13 = binomial_slope_Cp2_4 +             &
     &          relative_gap_13*series6_slope_Cp2_13
              series8_slope_Cp2_13 = binomial_slope_Cp2_3 +             &
     &          relative_gap_13*series7_slope_Cp2_13
              series9_slope_Cp2_13 = binomial_slope_Cp2_2 +             &
     &          relative_gap_13*series8_slope_Cp2_13
              first_slope_Cp2_13 = inverse_eigen_3*(first_Cp2_33*       &
     &          (binomial_slope_Cp2_1 + relative_gap_13*                &
     &          series9_slope_Cp2_13))
            else
              first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 -       &
     &          first_Cp2_33)
            end if
            if (distance_slope_Cp2_23 < NEAR_EQUAL) then
              series1_slope_Cp2_23 = binomial_slope_Cp2_10 +            &
     &          relative_gap_23*binomial_slope_Cp2_11
              series2_slope_Cp2_23 = binomial_slope_Cp2_9 +             &
     &          relative_gap_23*series1_slope_Cp2_23
              series3_slope_Cp2_23 = binomial_slope_Cp2_8 +             &
     &          relative_gap_23*series2_slope_Cp2_23
              series4_slope_Cp2_23 = binomial_slope_Cp2_7 +             &
     &          relative_gap_23*series3_slope_Cp2_23
              series5_slope_Cp2_23 = binomial_slope_Cp2_6 +             &
     &          relative_gap_23*series4_slope_Cp2_23
              series6_slope_Cp2_23 = binomial_slope_Cp2_5 +             &
     &          relative_gap_23*series5_slope_Cp2_23
              series7_slope_Cp2_23 = binomial_slope_Cp2_4 +             &
     &          relative_gap_23*series6_slope_Cp2_23
              series8_slope_Cp2_23 = binomial_slope_Cp2_3 +             &
     &          relative_gap_23*series7_slope_Cp2_23
              series9_slope_Cp2_23 = binomial_slope_Cp2_2 +             &
     &          relative_gap_23*series8_slope_Cp2_23
              first_slope_Cp2_23 = inverse_eigen_3*(first_Cp2_33*       &
     &          (binomial_slope_Cp2_1 + relative_gap_23*                &
     &          series9_slope_Cp2_23))
            else
              first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 -       &
     &          first_Cp2_33)
            end if
          else
            first_slope_Cp2_12 = inverse_gap_12*(first_Cp2_11 -         &
     &        first_Cp2_22)
            first_slope_Cp2_13 = inverse_gap_13*(first_Cp2_11 -         &
     &        first_Cp2_33)
            first_slope_Cp2_23 = inverse_gap_23*(first_Cp2_22 -         &
     &        first_Cp2_33)
          end if
          distance_slope_Cp3_12 = abs(relative_gap_12)*(1 +             &
     &      abs(binomial_slope_Cp3_1))
          distance_slope_Cp3_13 = abs(relative_gap_13)*(1 +             &
     &      abs(binomial_slope_Cp3_1))
          v52 = merge(distance_slope_Cp3_12, distance_slope_Cp3_13,     &
     &      distance_slope_Cp3_12 < distance_slope_Cp3_13)
          distance_slope_Cp3_23 = abs(relative_gap_23)*(1 +             &
     &      abs(binomial_slope_Cp3_1))
          least_distance_slope_Cp3 = merge(v52, distance_slope_Cp3_23,  &
     &      v52 < distance_slope_Cp3_23)
          if (least_distance_slope_Cp3 < NEAR_EQUAL) then
            binomial_slope_Cp3_2 = binomial_slope_Cp3_1*(0.5_8*         &
     &        (binomial_slope_Cp3_1 - 1))
            binomial_slope_Cp3_3 = binomial_slope_Cp3_2*(THIRD*         &
     &        (binomial_slope_Cp3_1 - 2))
            binomial_slope_Cp3_4 = binomial_slope_Cp3_3*(0.25_8*        &
     &        (binomial_slope_Cp3_1 - 3))
            binomial_slope_Cp3_5 = binomial_slope_Cp3_4*(0.2_8*         &
     &        (binomial_slope_Cp3_1 - 4))
            binomial_slope_Cp3_6 = binomial_slope_Cp3_5*(SIXTH*         &
     &        (binomial_slope_Cp3_1 - 5))
            binomial_slope_Cp3_7 = binomial_slope_Cp3_6*(1.0_8/7*       &
     &        (binomial_slope_Cp3_1 - 6))
            binomial_slope_Cp3_8 = binomial_slope_Cp3_7*(0.125_8*       &
     &        (binomial_slope_Cp3_1 - 7))
            binomial_slope_Cp3_9 = binomial_slope_Cp3_8*(1.0_8/9*       &
     &        (binomial_slope_Cp3_1 - 8))
            binomial_slope_Cp3_10 = binomial_slope_Cp3_9*(0.1_8*        &
     &        (binomial_slope_Cp3_1 - 9))
            binomial_slope_Cp3_11 = binomial_slope_Cp3_10*(1.0_8/11*    &
     &        (binomial_slope_Cp3_1 - 10))
            if (distance_slope_Cp3_12 < NEAR_EQUAL) then
              series1_slope_Cp3_12 = binomial_slope_Cp3_10 +            &
     &          relative_gap_12*binomial_slope_Cp3_11
              series2_slope_Cp3_12 = binomial_slope_Cp3_9 +             &
     &          relative_gap_12*series1_slope_Cp3_12
              series3_slope_Cp3_12 = binomial_slope_Cp3_8 +             &
     &          relative_gap_12*series2_slope_Cp3_12
              series4_slope_Cp3_12 = binomial_slope_Cp3_7 +             &
     &          relative_gap_12*series3_slope_Cp3_12
              series5_slope_Cp3_12 = binomial_slope_Cp3_6 +             &
     &          relative_gap_12*series4_slope_Cp3_12
              series6_slope_Cp3_12 = binomial_slope_Cp3_5 +             &
     &          relative_gap_12*series5_slope_Cp3_12
              series7_slope_Cp3_12 = binomial_slope_Cp3_4 +             &
     &          relative_gap_12*series6_slope_Cp3_12
              series8_slope_Cp3_12 = binomial_slope_Cp3_3 +             &
     &          relative_gap_12*series7_slope_Cp3_12
              series9_slope_Cp3_12 = binomial_slope_Cp3_2 +             &
     &          relative_gap_12*series8_slope_Cp3_12
              first_slope_Cp3_12 = inverse_eigen_2*(first_Cp3_22*       &
     &          (binomial_slope_Cp3_1 + relative_gap_12*                &
     &          series9_slope_Cp3_12))
            else
              first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 -       &
     &          first_Cp3_22)
            end if
            if (distance_slope_Cp3_13 < NEAR_EQUAL) then
              series1_slope_Cp3_13 = binomial_slope_Cp3_10 +            &
     &          relative_gap_13*binomial_slope_Cp3_11
              series2_slope_Cp3_13 = binomial_slope_Cp3_9 +             &
     &          relative_gap_13*series1_slope_Cp3_13
              series3_slope_Cp3_13 = binomial_slope_Cp3_8 +             &
     &          relative_gap_13*series2_slope_Cp3_13
              series4_slope_Cp3_13 = binomial_slope_Cp3_7 +             &
     &          relative_gap_13*series3_slope_Cp3_13
              series5_slope_Cp3_13 = binomial_slope_Cp3_6 +             &
     &          relative_gap_13*series4_slope_Cp3_13
              series6_slope_Cp3_13 = binomial_slope_Cp3_5 +             &
     &          relative_gap_13*series5_slope_Cp3_13
              series7_slope_Cp3_13 = binomial_slope_Cp3_4 +             &
     &          relative_gap_13*series6_slope_Cp3_13
              series8_slope_Cp3_13 = binomial_slope_Cp3_3 +             &
     &          relative_gap_13*series7_slope_Cp3_13
              series9_slope_Cp3_13 = binomial_slope_Cp3_2 +             &
     &          relative_gap_13*series8_slope_Cp3_13
              first_slope_Cp3_13 = inverse_eigen_3*(first_Cp3_33*       &
     &          (binomial_slope_Cp3_1 + relative_gap_13*                &
     &          series9_slope_Cp3_13))
            else
              first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 -       &
     &          first_Cp3_33)
            end if
            if (distance_slope_Cp3_23 < NEAR_EQUAL) then
              series1_slope_Cp3_23 = binomial_slope_Cp3_10 +            &
     &          relative_gap_23*binomial_slope_Cp3_11
              series2_slope_Cp3_23 = binomial_slope_Cp3_9 +             &
     &          relative_gap_23*series1_slope_Cp3_23
              series3_slope_Cp3_23 = binomial_slope_Cp3_8 +             &
     &          relative_gap_23*series2_slope_Cp3_23
              series4_slope_Cp3_23 = binomial_slope_Cp3_7 +             &
     &          relative_gap_23*series3_slope_Cp3_23
              series5_slope_Cp3_23 = binomial_slope_Cp3_6 +             &
     &          relative_gap_23*series4_slope_Cp3_23
              series6_slope_Cp3_23 = binomial_slope_Cp3_5 +             &
     &          relative_gap_23*series5_slope_Cp3_23
              series7_slope_Cp3_23 = binomial_slope_Cp3_4 +             &
     &          relative_gap_23*series6_slope_Cp3_23
              series8_slope_Cp3_23 = binomial_slope_Cp3_3 +             &
     &          relative_gap_23*series7_slope_Cp3_23
              series9_slope_Cp3_23 = binomial_slope_Cp3_2 +             &
     &          relative_gap_23*series8_slope_Cp3_23
              first_slope_Cp3_23 = inverse_eigen_3*(first_Cp3_33*       &
     &          (binomial_slope_Cp3_1 + relative_gap_23*                &
     &          series9_slope_Cp3_23))
            else
              first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 -       &
     &          first_Cp3_33)
            end if
          else
            first_slope_Cp3_12 = inverse_gap_12*(first_Cp3_11 -         &
     &        first_Cp3_22)
            first_slope_Cp3_13 = inverse_gap_13*(first_Cp3_11 -         &
     &        first_Cp3_33)
            first_slope_Cp3_23 = inverse_gap_23*(first_Cp3_22 -         &
     &        first_Cp3_33)
          end if
          R_12_12 = NSN_11*second_Cp1_112 + NSN_22*second_Cp1_122 +     &
     &      (Sfactor_trCp2*first_slope_Cp2_12 + Sfactor_trCp3*          &
     &      first_slope_Cp3_12)
          R_12_13 = NSN_23*second_Cp1_123
          R_12_23 = NSN_13*second_Cp1_123
          R_13_13 = NSN_11*second_Cp1_113 + NSN_33*second_Cp1_133 +     &
     &      (Sfactor_trCp2*first_slope_Cp2_13 + Sfactor_trCp3*          &
     &      first_slope_Cp3_13)
          R_13_23 = NSN_12*second_Cp1_123
          R_23_23 = NSN_22*second_Cp1_223 + NSN_33*second_Cp1_233 +     &
     &      (Sfactor_trCp2*first_slope_Cp2_23 + Sfactor_trCp3*          &
     &      first_slope_Cp3_23)
          do p = 1, 6
            QR_11(p) = R_11_13*Q_13(p) + (R_11_11*Q_11(p) + R_11_12*    &
     &        Q_12(p))
            QR_22(p) = R_22_23*Q_23(p) + (R_22_22*Q_22(p) + R_22_12*    &
     &        Q_12(p))
            QR_33(p) = R_33_23*Q_23(p) + (R_33_33*Q_33(p) + R_33_13*    &
     &        Q_13(p))
            QR_12(p) = R_12_23*Q_23(p) + (R_11_12*Q_11(p) + R_22_12*    &
     &        Q_22(p) + (R_12_12*Q_12(p) + R_12_13*Q_13(p)))
            QR_13(p) = R_13_23*Q_23(p) + (R_11_13*Q_11(p) + R_33_13*    &
     &        Q_33(p) + (R_12_13*Q_12(p) + R_13_13*Q_13(p)))
            QR_23(p) = R_23_23*Q_23(p) + (R_22_23*Q_22(p) + R_33_23*    &
     &        Q_33(p) + (R_12_23*Q_12(p) + R_13_23*Q_13(p)))
          end do
          do p = 1, 6
            QRQ_11(p) = Q_13(p)*QR_13(1) + Q_23(p)*QR_23(1) + (Q_11(p)* &
     &        QR_11(1) + Q_22(p)*QR_22(1) + (Q_33(p)*QR_33(1) + Q_12(p)*&
     &        QR_12(1)))
            QRQ_22(p) = Q_13(p)*QR_13(2) + Q_23(p)*QR_23(2) + (Q_11(p)* &
     &        QR_11(2) + Q_22(p)*QR_22(2) + (Q_33(p)*QR_33(2) + Q_12(p)*&
     &        QR_12(2)))
          end do
          do p = 1, 4
            QRQ_33(p) = QR_13(3)*Q_13(p+2) + QR_23(3)*Q_23(p+2) +       &
     &        (QR_11(3)*Q_11(p+2) + QR_22(3)*Q_22(p+2) + (QR_33(3)*     &
     &        Q_33(p+2) + QR_12(3)*Q_12(p+2)))
            QRQ_12(p) = QR_13(4)*Q_13(p+2) + QR_23(4)*Q_23(p+2) +       &
     &        (QR_11(4)*Q_11(p+2) + QR_22(4)*Q_22(p+2) + (QR_33(4)*     &
     &        Q_33(p+2) + QR_12(4)*Q_12(p+2)))
          end do
          do p = 1, 2
            QRQ_13(p) = QR_13(5)*Q_13(p+4) + QR_23(5)*Q_23(p+4) +       &
     &        (QR_11(5)*Q_11(p+4) + QR_22(5)*Q_22(p+4) + (QR_33(5)*     &
     &        Q_33(p+4) + QR_12(5)*Q_12(p+4)))
            QRQ_23(p) = QR_13(6)*Q_13(p+4) + QR_23(6)*Q_23(p+4) +       &
     &        (QR_11(6)*Q_11(p+4) + QR_22(6)*Q_22(p+4) + (QR_33(6)*     &
     &        Q_33(p+4) + QR_12(6)*Q_12(p+4)))
          end do
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
          Dshape_11_11 = QRQ_11(1) + 2*BSB_11
          tangent(4,1) = BSB_12 + QRQ_11(4)
          tangent(5,1) = BSB_13 + QRQ_11(5)
          Dshape_22_22 = QRQ_22(2) + 2*BSB_22
          tangent(4,2) = BSB_12 + QRQ_22(4)
          tangent(6,2) = BSB_23 + QRQ_22(6)
          Dshape_33_33 = QRQ_33(1) + 2*BSB_33
          tangent(5,3) = BSB_13 + QRQ_33(3)
          tangent(6,3) = BSB_23 + QRQ_33(4)
          tangent(4,4) = QRQ_12(2) + (0.5_8*BSB_11 + 0.5_8*BSB_22)
          tangent(5,4) = QRQ_12(3) + 0.5_8*BSB_23
          tangent(6,4) = QRQ_12(4) + 0.5_8*BSB_13
          tangent(5,5) = QRQ_13(1) + (0.5_8*BSB_11 + 0.5_8*BSB_33)
          tangent(6,5) = QRQ_13(2) + 0.5_8*BSB_12
          tangent(6,6) = QRQ_23(2) + (0.5_8*BSB_22 + 0.5_8*BSB_33)
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
          minus_dJ_m2_alpha_beta_dlnJ = exponent_2_alpha_beta_N3*       &
     &      J_m2_alpha_beta
          minus_dJ_m2_alpha_beta_dlnJ_v2 = exponent_2_alpha_beta_N1*    &
     &      J_m2_alpha_beta_v2
          d2W_N1_dlnJ_dlnJ = mu_N1*minus_dJ_m2_alpha_beta_dlnJ_v2
          minus_dJ_m2_alpha_beta_dlnJ_v3 = exponent_2_alpha_beta_N2*    &
     &      J_m2_alpha_beta_v3
          d2W_N2_dlnJ_dlnJ = mu_N2*minus_dJ_m2_alpha_beta_dlnJ_v3
          half_bulk = (H2_N3*(mu_N3*minus_dJ_m2_alpha_beta_dlnJ) +      &
     &      (d2W_N1_dlnJ_dlnJ + d2W_N2_dlnJ_dlnJ))*(0.5_8*J_m1)
          tangent(1,1) = half_bulk + (Dshape_11_11 + half_bulk)
          tangent(2,1) = half_bulk + (QRQ_11(2) + half_bulk)
          tangent(3,1) = half_bulk + (QRQ_11(3) + half_bulk)
          tangent(2,2) = half_bulk + (Dshape_22_22 + half_bulk)
          tangent(3,2) = half_bulk + (QRQ_22(3) + half_bulk)
          tangent(3,3) = half_bulk + (Dshape_33_33 + half_bulk)
! The whole tangent
          tangent(6,1) = QRQ_11(6)
          tangent(1,2) = tangent(2,1)
          tangent(5,2) = QRQ_22(5)
          tangent(1:2,3) = [tangent(3,1), tangent(3,2)]
          tangent(4,3) = QRQ_33(2)
          tangent(1:3,4) = [tangent(4,1), tangent(4,2), QRQ_33(2)]
          tangent(1:4,5) = [tangent(5,1), QRQ_22(5), tangent(5,3),      &
     &      tangent(5,4)]
          tangent(1:5,6) = [QRQ_11(6), tangent(6,2), tangent(6,3),      &
     &      tangent(6,4), tangent(6,5)]
! A sum is finite only if each of its terms is
          if (.not. (abs(tangent(5,5) + tangent(6,6) + (tangent(1,1) +  &
     &      tangent(2,2) + (tangent(4,4) + tangent(3,3)))) <            &
     &      NEAR_OVERFLOW)) then
            status = STATUS_NOT_FINITE
            return
          end if
        end if
! Results. Nothing below can fail
        do p = 1, 6
          state(p) = H1_N3(p) - unit_H1_N3(p)
        end do
        state(7) = H2_N3 - 1
        state(8) = 1.5_8*(mu_N3*v36) + REST_N3
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = BSB_12
        stress(5) = BSB_13
        stress(6) = BSB_23
        state(N3_NEWEST) = w0_N3
        state(N3_ENERGY) = energy_N3
      end subroutine umatgen1_point

! One step of a block of points. If the status is not 0, a point failed
! and no result is valid.
!   rounding: relative precision in which the host keeps the state
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   state: the state variables
!   stress: Cauchy stress
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
      recursive subroutine umatgen1_block(rounding, props, f0, f1, dt,  &
     &  state, stress, energy, dissipation, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_CONSTANTS = 4, STATUS_TIME = 6, &
     &    STATUS_PRECISION = 20, LANES = 32, N3_NEWEST = 9,             &
     &    N3_ENERGY = 10
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: rounding, props(10), f0(LANES,3,3),      &
     &    f1(LANES,3,3), dt
        real(8), intent(inout) :: state(LANES,10), stress(LANES,6),     &
     &    energy(LANES), dissipation(LANES)
        integer(4), intent(out) :: status
        integer(4) :: p
! Where eigenvalues are equal, these prevent a division by zero
        real(8), parameter :: LEAST_SIZE2 = 1e-60_8,                    &
     &    LEAST_GAP2 = 1e-200_8
! The largest root of x^3 - 3 x = s, to 2e-6 for s from 0 to 2
        real(8), parameter :: CUBIC0 = 1.73205212_8,                    &
     &    CUBIC1 = 0.16661886_8, CUBIC2 = -0.02376251_8,                &
     &    CUBIC3 = 0.00547491_8, CUBIC4 = -0.00112081_8,                &
     &    CUBIC5 = 0.00012171_8
! Below this z^2, (exp(z) - 1)/z is a series
        real(8), parameter :: SMALL_SQUARE = 0.01_8
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
! Of (1 + |a|) |x/y - 1|: here series and quotients are both good to
! about 1e-13
        real(8), parameter :: NEAR_EQUAL = 0.05_8
! The share of the stress that rounding may spoil
        real(8), parameter :: ROUNDING_LIMIT = 0.001_8
        real(8) :: alpha_N1, beta_N1, alpha_N2, beta_N2, alpha_N3, v1
        real(8) :: beta_N3, rate_N3, cof_11, cof_12, cof_13, J(LANES)
        real(8) :: cof0_11, cof0_12, cof0_13, J0(LANES), C0_11(LANES)
        real(8) :: C_11(LANES), C0_22(LANES), C_22(LANES), C0_33(LANES)
        real(8) :: C_33(LANES), C0_12(LANES), C_12(LANES), C0_13(LANES)
        real(8) :: C_13(LANES), C0_23(LANES), C_23(LANES), v2, v3
        real(8) :: devC0_11(LANES), v4, v5, devC_11(LANES), v6
        real(8) :: devC0_22(LANES), v7, devC_22(LANES), devC0_33(LANES)
        real(8) :: devC_33(LANES), v8, v9(LANES), v10, v11(LANES)
        real(8) :: lnJ(LANES), lnJ0(LANES), v12(LANES), v13(LANES)
        real(8) :: exponent_2_alpha_beta_N3, exponent_2_alpha_beta_N1
        real(8) :: exponent_2_alpha_beta_N2, inverse_size0, inverse_size
        real(8) :: unit_devC0_11, unit_devC_11, unit_devC0_22
        real(8) :: unit_devC_22, unit_devC0_33, unit_devC_33
        real(8) :: unit_devC0_12, unit_devC_12, unit_devC0_13
        real(8) :: unit_devC_13, unit_devC0_23, unit_devC_23, v14, v15
        real(8) :: v16, det_devC0, v17, v18, v19, det_devC, v20, v21
        real(8) :: root0_guess, v22, v23, root_guess, v24, v25, v26
        real(8) :: root0, v27, v28, v29, root, shifted0_11, shifted_11
        real(8) :: shifted0_22, shifted_22, shifted0_33, shifted_33
        real(8) :: adj0_11, adj_11, adj0_12, adj_12, adj0_13, adj_13
        real(8) :: adj0_22, adj_22, adj0_23, adj_23, adj0_33, adj_33
        real(8) :: keep0_of2, keep_of2, v30, v31, v32, largest0_of2_size
        real(8) :: v33, v34, v35, largest_of2_size, largest0_of2_1
        real(8) :: largest_of2_1, largest0_of2_2, largest_of2_2
        real(8) :: largest0_of2_3, largest_of2_3, keep0_of3, keep_of3
        real(8) :: v36, largest0_of3_1(LANES), v37, largest_of3_1(LANES)
        real(8) :: largest0_of3_2(LANES), largest_of3_2(LANES)
        real(8) :: largest0_of3_3(LANES), largest_of3_3(LANES)
        real(8) :: v38(LANES), v39(LANES), v40(LANES), v41(LANES)
        real(8) :: v42(LANES), v43(LANES), v44(LANES), v45(LANES)
        real(8) :: v46(LANES), v47(LANES), v48(LANES), v49(LANES), v50
        real(8) :: N0_11(LANES), v51, N_11(LANES), N0_12(LANES)
        real(8) :: N_12(LANES), N0_13(LANES), N_13(LANES), v52, v53
        real(8) :: v54(LANES), Q0_21(LANES), v55, v56, v57(LANES)
        real(8) :: Q_21(LANES), v58(LANES), minus_Q0_22(LANES)
        real(8) :: v59(LANES), minus_Q_22(LANES), minus_Q0_23(LANES)
        real(8) :: minus_Q_23(LANES), v60(LANES), Q0_32(LANES)
        real(8) :: v61(LANES), Q_32(LANES), minus_Q0_33(LANES)
        real(8) :: minus_Q_33(LANES), QC0_11, QC_11, QC0_12, QC_12
        real(8) :: QC0_13, QC_13, v62, QC0_21, v63, QC_21, QC0_22, QC_22
        real(8) :: QC0_23, QC_23, QC0_31, QC_31, QC0_32, QC_32, QC0_33
        real(8) :: QC_33, QC0Q_11(LANES), QCQ_11(LANES), QC0Q_22(LANES)
        real(8) :: QCQ_22(LANES), QC0Q_33(LANES), QCQ_33(LANES)
        real(8) :: QC0Q_23(LANES), QCQ_23(LANES), v64(LANES), v65(LANES)
        real(8) :: v66(LANES), v67(LANES), v68(LANES)
        real(8) :: ln_eigen0_1(LANES), v69(LANES), ln_eigen_1(LANES)
        real(8) :: tan_turn0(LANES), tan_turn(LANES), v70
        real(8) :: eigen0_2(LANES), v71, eigen_2(LANES), eigen0_3(LANES)
        real(8) :: eigen_3(LANES), v72(LANES), v73(LANES), v74(LANES)
        real(8) :: v75(LANES), v76(LANES), v77(LANES), v78(LANES)
        real(8) :: ln_eigen0_2(LANES), ln_eigen0_3(LANES)
        real(8) :: eigen_C0p1_1(LANES), v79(LANES), ln_eigen_2(LANES)
        real(8) :: ln_eigen_3(LANES), eigen_Cp1_1(LANES)
        real(8) :: eigen_Cp2_1(LANES), eigen_Cp3_1(LANES), v80(LANES)
        real(8) :: v81(LANES), v82(LANES), v83(LANES), v84(LANES)
        real(8) :: v85(LANES), v86(LANES), v87(LANES)
        real(8) :: eigen_C0p1_2(LANES), eigen_C0p1_3(LANES)
        real(8) :: eigen_Cp1_2(LANES), eigen_Cp1_3(LANES)
        real(8) :: eigen_Cp2_2(LANES), eigen_Cp2_3(LANES)
        real(8) :: eigen_Cp3_2(LANES), eigen_Cp3_3(LANES), mu_N3, v88
        real(8) :: v89, x_N3, v90, v91, v92, series_N3, m_N3, v93, e_N3
        real(8) :: m_N3_v2, early_N3, w0_N3, v94, mu_N1, v95, v96, mu_N2
        real(8) :: v97, dW_N1_dtrCp2, dW_N2_dtrCp3, c_H1_N3, v98
        real(8) :: binomial_Cp1_2, binomial_Cp1_3, binomial_Cp1_4
        real(8) :: binomial_Cp1_5, binomial_Cp1_6, binomial_Cp1_7
        real(8) :: binomial_Cp1_8, binomial_Cp1_9, binomial_Cp1_10
        real(8) :: binomial_Cp1_11, dissipated_fraction_N3, J_m1, v99
        real(8) :: v100, v101, v102, v103, v104, v105, J0_2_alpha_beta
        real(8) :: J0_2_alpha_beta_p_1, v106, v107, v108, v109, v110
        real(8) :: v111, v112, J_2_alpha_beta, J_m2_alpha_beta, v113
        real(8) :: v114, v115, v116, v117, v118, v119, J_2_alpha_beta_v2
        real(8) :: J_m2_alpha_beta_v2, v120, v121, v122, v123, v124
        real(8) :: v125, v126, J_2_alpha_beta_v3, J_m2_alpha_beta_v3
        real(8) :: boxcoxJ0_2_alpha_beta, boxcoxJ_2_alpha_beta
        real(8) :: boxcoxJ_m2_alpha_beta, boxcoxJ_2_alpha_beta_v2
        real(8) :: boxcoxJ_m2_alpha_beta_v2, boxcoxJ_2_alpha_beta_v3
        real(8) :: boxcoxJ_m2_alpha_beta_v3, cos_turn0, cos_turn, v127
        real(8) :: N0_21, v128, N_21, minus_N0_22, minus_N_22, N0_23
        real(8) :: N_23, N0_31, N_31, N0_32, N_32, minus_N0_33
        real(8) :: minus_N_33, FN_11, FN_12, FN_13, FN_21, FN_22, FN_23
        real(8) :: FN_31, FN_32, FN_33, C0p1_11, C0p1_22, C0p1_33
        real(8) :: C0p1_12, C0p1_13, C0p1_23, trCp2, trCp3
        real(8) :: Cp1_11(LANES), Cp1_22(LANES), Cp1_33(LANES), Cp1_12
        real(8) :: Cp1_13, Cp1_23, twice_Cp1_12, twice_Cp1_13
        real(8) :: twice_Cp1_23, born_N3, born_H1_N3, H1_N3_11(LANES)
        real(8) :: H1_N3_22(LANES), H1_N3_33(LANES), H1_N3_12, H1_N3_13
        real(8) :: H1_N3_23, born_H2_N3, H2_N3, born_REST_N3, REST_N3
        real(8) :: trC_N1_less_3, W_N1, trC_N2_less_3, W_N2, W, H1Cp1_N3
        real(8) :: two_over_J, Sfactor_H1_N3, S_11, S_22, S_33, S_12
        real(8) :: S_13, S_23, NS_11, NS_12, NS_13, NS_21, NS_22, NS_23
        real(8) :: NS_31, NS_32, NS_33, NSN_11, NSN_22, NSN_33, NSN_12
        real(8) :: NSN_13, NSN_23, inverse_eigen_1, first_Cp1_11
        real(8) :: Sfactor_trCp2, first_Cp2_11, Sfactor_trCp3
        real(8) :: first_Cp3_11, S_11_v2, inverse_eigen_2, first_Cp1_22
        real(8) :: first_Cp2_22, first_Cp3_22, S_22_v2, inverse_eigen_3
        real(8) :: first_Cp1_33, first_Cp2_33, first_Cp3_33, S_33_v2
        real(8) :: gap_12, relative_gap_12, series1_Cp1_12
        real(8) :: series2_Cp1_12, series3_Cp1_12, series4_Cp1_12
        real(8) :: series5_Cp1_12, series6_Cp1_12, series7_Cp1_12
        real(8) :: series8_Cp1_12, series9_Cp1_12, distance_Cp1_12, v129
        real(8) :: inverse_gap_12, first_Cp1_12, S_12_v2, gap_13
        real(8) :: relative_gap_13, series1_Cp1_13, series2_Cp1_13
        real(8) :: series3_Cp1_13, series4_Cp1_13, series5_Cp1_13
        real(8) :: series6_Cp1_13, series7_Cp1_13, series8_Cp1_13
        real(8) :: series9_Cp1_13, distance_Cp1_13, v130, inverse_gap_13
        real(8) :: first_Cp1_13, S_13_v2, gap_23, relative_gap_23
        real(8) :: series1_Cp1_23, series2_Cp1_23, series3_Cp1_23
        real(8) :: series4_Cp1_23, series5_Cp1_23, series6_Cp1_23
        real(8) :: series7_Cp1_23, series8_Cp1_23, series9_Cp1_23
        real(8) :: distance_Cp1_23, v131, inverse_gap_23, first_Cp1_23
        real(8) :: S_23_v2, BS_11, BS_12, BS_13, BS_21, BS_22, BS_23
        real(8) :: BS_31, BS_32, BS_33, BSB_11, BSB_22, BSB_33
        real(8) :: BSB_12(LANES), BSB_13(LANES), BSB_23(LANES)
        real(8) :: minus_dW_N1_dlnJ, minus_dW_N2_dlnJ, minus_mean
        real(8) :: sigma_11(LANES), sigma_22(LANES), sigma_33(LANES)
        real(8) :: energy_N3, total_energy, total_dissipation
        real(8) :: v132(LANES), size_H1_N3, v133, v134
        real(8) :: stress_and_modulus, largest_H1_N3, v135(LANES)
        status = 0
        alpha_N1 = props(2)
        if (.not. (abs(alpha_N1) > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        beta_N1 = props(3)
        if (.not. (beta_N1 > -THIRD)) then
          status = STATUS_CONSTANTS
          return
        end if
        alpha_N2 = props(5)
        if (.not. (abs(alpha_N2) > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        beta_N2 = props(6)
        if (.not. (beta_N2 > -THIRD)) then
          status = STATUS_CONSTANTS
          return
        end if
        alpha_N3 = props(8)
        v1 = abs(alpha_N3)
        if (.not. (v1 > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        beta_N3 = props(9)
        if (.not. (beta_N3 > -THIRD)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_N3 = props(10)
        if (.not. (rate_N3 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
        do p = 1, LANES
! The deformation at the end of the step: J = det F > 0
          cof_11 = f1(p,2,2)*f1(p,3,3) - f1(p,2,3)*f1(p,3,2)
          cof_12 = f1(p,2,3)*f1(p,3,1) - f1(p,2,1)*f1(p,3,3)
          cof_13 = f1(p,2,1)*f1(p,3,2) - f1(p,2,2)*f1(p,3,1)
          J(p) = f1(p,1,3)*cof_13 + (f1(p,1,1)*cof_11 + f1(p,1,2)*      &
     &      cof_12)
        end do
        do p = 1, LANES
          if (.not. (J(p) > 0)) status = STATUS_VOLUME
        end do
        if (status /= 0) return
        do p = 1, LANES
! The deformation at the start of the step: J0 = det F0 > 0
          cof0_11 = f0(p,2,2)*f0(p,3,3) - f0(p,2,3)*f0(p,3,2)
          cof0_12 = f0(p,2,3)*f0(p,3,1) - f0(p,2,1)*f0(p,3,3)
          cof0_13 = f0(p,2,1)*f0(p,3,2) - f0(p,2,2)*f0(p,3,1)
          J0(p) = f0(p,1,3)*cof0_13 + (f0(p,1,1)*cof0_11 + f0(p,1,2)*   &
     &      cof0_12)
        end do
        do p = 1, LANES
          if (.not. (J0(p) > 0)) status = STATUS_VOLUME
        end do
        if (status /= 0) return
        do p = 1, LANES
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
          C0_11(p) = f0(p,3,1)*f0(p,3,1) + (f0(p,1,1)*f0(p,1,1) + f0(p, &
     &      2,1)*f0(p,2,1))
          C_11(p) = f1(p,3,1)*f1(p,3,1) + (f1(p,1,1)*f1(p,1,1) + f1(p,2,&
     &      1)*f1(p,2,1))
          C0_22(p) = f0(p,3,2)*f0(p,3,2) + (f0(p,1,2)*f0(p,1,2) + f0(p, &
     &      2,2)*f0(p,2,2))
          C_22(p) = f1(p,3,2)*f1(p,3,2) + (f1(p,1,2)*f1(p,1,2) + f1(p,2,&
     &      2)*f1(p,2,2))
          C0_33(p) = f0(p,3,3)*f0(p,3,3) + (f0(p,1,3)*f0(p,1,3) + f0(p, &
     &      2,3)*f0(p,2,3))
          C_33(p) = f1(p,3,3)*f1(p,3,3) + (f1(p,1,3)*f1(p,1,3) + f1(p,2,&
     &      3)*f1(p,2,3))
          C0_12(p) = f0(p,3,1)*f0(p,3,2) + (f0(p,1,1)*f0(p,1,2) + f0(p, &
     &      2,1)*f0(p,2,2))
          C_12(p) = f1(p,3,1)*f1(p,3,2) + (f1(p,1,1)*f1(p,1,2) + f1(p,2,&
     &      1)*f1(p,2,2))
          C0_13(p) = f0(p,3,1)*f0(p,3,3) + (f0(p,1,1)*f0(p,1,3) + f0(p, &
     &      2,1)*f0(p,2,3))
          C_13(p) = f1(p,3,1)*f1(p,3,3) + (f1(p,1,1)*f1(p,1,3) + f1(p,2,&
     &      1)*f1(p,2,3))
          C0_23(p) = f0(p,3,2)*f0(p,3,3) + (f0(p,1,2)*f0(p,1,3) + f0(p, &
     &      2,2)*f0(p,2,3))
          C_23(p) = f1(p,3,2)*f1(p,3,3) + (f1(p,1,2)*f1(p,1,3) + f1(p,2,&
     &      2)*f1(p,2,3))
          v2 = C0_11(p) - C0_22(p)
          v3 = C0_33(p) - C0_11(p)
          devC0_11(p) = THIRD*(v2 - v3)
          v4 = C_11(p) - C_22(p)
          v5 = C_33(p) - C_11(p)
          devC_11(p) = THIRD*(v4 - v5)
          v6 = C0_22(p) - C0_33(p)
          devC0_22(p) = THIRD*(v6 - v2)
          v7 = C_22(p) - C_33(p)
          devC_22(p) = THIRD*(v7 - v4)
          devC0_33(p) = THIRD*(v3 - v6)
          devC_33(p) = THIRD*(v5 - v7)
          v8 = C0_13(p)*(2*C0_13(p)) + C0_23(p)*(2*C0_23(p)) +          &
     &      (devC0_11(p)*devC0_11(p) + devC0_22(p)*devC0_22(p) +        &
     &      (devC0_33(p)*devC0_33(p) + C0_12(p)*(2*C0_12(p))))
          v9(p) = SIXTH*v8 + LEAST_SIZE2
          v10 = C_13(p)*(2*C_13(p)) + C_23(p)*(2*C_23(p)) + (devC_11(p)*&
     &      devC_11(p) + devC_22(p)*devC_22(p) + (devC_33(p)*devC_33(p) &
     &      + C_12(p)*(2*C_12(p))))
          v11(p) = LEAST_SIZE2 + SIXTH*v10
        end do
        call umatgen_log(J, lnJ)
        call umatgen_log(J0, lnJ0)
        do p = 1, LANES
          v12(p) = sqrt(v9(p))
        end do
        do p = 1, LANES
          v13(p) = sqrt(v11(p))
        end do
        exponent_2_alpha_beta_N3 = 2*(alpha_N3*beta_N3)
        exponent_2_alpha_beta_N1 = 2*(alpha_N1*beta_N1)
        exponent_2_alpha_beta_N2 = 2*(alpha_N2*beta_N2)
        do p = 1, LANES
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
          inverse_size0 = 1/v12(p)
          inverse_size = 1/v13(p)
          unit_devC0_11 = devC0_11(p)*inverse_size0
          unit_devC_11 = devC_11(p)*inverse_size
          unit_devC0_22 = devC0_22(p)*inverse_size0
          unit_devC_22 = devC_22(p)*inverse_size
          unit_devC0_33 = devC0_33(p)*inverse_size0
          unit_devC_33 = devC_33(p)*inverse_size
          unit_devC0_12 = C0_12(p)*inverse_size0
          unit_devC_12 = C_12(p)*inverse_size
          unit_devC0_13 = C0_13(p)*inverse_size0
          unit_devC_13 = C_13(p)*inverse_size
          unit_devC0_23 = C0_23(p)*inverse_size0
          unit_devC_23 = C_23(p)*inverse_size
          v14 = unit_devC0_12*unit_devC0_23
          v15 = unit_devC0_23*unit_devC0_23
          v16 = unit_devC0_13*unit_devC0_23
          det_devC0 = unit_devC0_13*(v14 - unit_devC0_22*unit_devC0_13) &
     &      + (unit_devC0_11*(unit_devC0_22*unit_devC0_33 - v15) +      &
     &      unit_devC0_12*(v16 - unit_devC0_33*unit_devC0_12))
          v17 = unit_devC_12*unit_devC_23
          v18 = unit_devC_23*unit_devC_23
          v19 = unit_devC_13*unit_devC_23
          det_devC = unit_devC_13*(v17 - unit_devC_22*unit_devC_13) +   &
     &      (unit_devC_11*(unit_devC_22*unit_devC_33 - v18) +           &
     &      unit_devC_12*(v19 - unit_devC_33*unit_devC_12))
          v20 = abs(det_devC0)
          v21 = v20*v20
          root0_guess = CUBIC0 + v20*CUBIC1 + (CUBIC2 + v20*CUBIC3)*v21 &
     &      + (CUBIC4 + v20*CUBIC5)*(v21*v21)
          v22 = abs(det_devC)
          v23 = v22*v22
          root_guess = CUBIC0 + CUBIC1*v22 + (CUBIC2 + CUBIC3*v22)*v23 +&
     &      (CUBIC4 + CUBIC5*v22)*(v23*v23)
          v24 = root0_guess*root0_guess
          v25 = root0_guess*(v24 - 3) - v20
          v26 = 3*(v24 - 1)
          root0 = sign(root0_guess - v25*v26*(1/(v26*v26 - v25*(3*      &
     &      root0_guess))), det_devC0)
          v27 = root_guess*root_guess
          v28 = root_guess*(v27 - 3) - v22
          v29 = 3*(v27 - 1)
          root = sign(root_guess - v28*v29*(1/(v29*v29 - v28*(3*        &
     &      root_guess))), det_devC)
          shifted0_11 = unit_devC0_11 - root0
          shifted_11 = unit_devC_11 - root
          shifted0_22 = unit_devC0_22 - root0
          shifted_22 = unit_devC_22 - root
          shifted0_33 = unit_devC0_33 - root0
          shifted_33 = unit_devC_33 - root
          adj0_11 = shifted0_22*shifted0_33 - v15
          adj_11 = shifted_22*shifted_33 - v18
          adj0_12 = v16 - unit_devC0_12*shifted0_33
          adj_12 = v19 - unit_devC_12*shifted_33
          adj0_13 = v14 - unit_devC0_13*shifted0_22
          adj_13 = v17 - unit_devC_13*shifted_22
          adj0_22 = shifted0_11*shifted0_33 - unit_devC0_13*            &
     &      unit_devC0_13
          adj_22 = shifted_11*shifted_33 - unit_devC_13*unit_devC_13
          adj0_23 = unit_devC0_12*unit_devC0_13 - unit_devC0_23*        &
     &      shifted0_11
          adj_23 = unit_devC_12*unit_devC_13 - unit_devC_23*shifted_11
          adj0_33 = shifted0_11*shifted0_22 - unit_devC0_12*            &
     &      unit_devC0_12
          adj_33 = shifted_11*shifted_22 - unit_devC_12*unit_devC_12
          keep0_of2 = 0.5_8 + sign(0.5_8, adj0_11 - adj0_22)
          keep_of2 = 0.5_8 + sign(0.5_8, adj_11 - adj_22)
          v30 = adj0_11*keep0_of2
          v31 = 1 - keep0_of2
          v32 = adj0_22*v31
          largest0_of2_size = v30 + v32
          v33 = adj_11*keep_of2
          v34 = 1 - keep_of2
          v35 = adj_22*v34
          largest_of2_size = v33 + v35
          largest0_of2_1 = v30 + adj0_12*v31
          largest_of2_1 = v33 + adj_12*v34
          largest0_of2_2 = v32 + adj0_12*keep0_of2
          largest_of2_2 = v35 + adj_12*keep_of2
          largest0_of2_3 = adj0_13*keep0_of2 + adj0_23*v31
          largest_of2_3 = adj_13*keep_of2 + adj_23*v34
          keep0_of3 = 0.5_8 + sign(0.5_8, largest0_of2_size - adj0_33)
          keep_of3 = 0.5_8 + sign(0.5_8, largest_of2_size - adj_33)
          v36 = 1 - keep0_of3
          largest0_of3_1(p) = largest0_of2_1*keep0_of3 + adj0_13*v36
          v37 = 1 - keep_of3
          largest_of3_1(p) = largest_of2_1*keep_of3 + adj_13*v37
          largest0_of3_2(p) = largest0_of2_2*keep0_of3 + adj0_23*v36
          largest_of3_2(p) = largest_of2_2*keep_of3 + adj_23*v37
          largest0_of3_3(p) = adj0_33*v36 + largest0_of2_3*keep0_of3
          largest_of3_3(p) = adj_33*v37 + largest_of2_3*keep_of3
          v38(p) = largest0_of3_3(p)*largest0_of3_3(p) +                &
     &      (largest0_of3_1(p)*largest0_of3_1(p) + largest0_of3_2(p)*   &
     &      largest0_of3_2(p))
          v39(p) = lnJ0(p)*exponent_2_alpha_beta_N3
          v40(p) = largest_of3_3(p)*largest_of3_3(p) +                  &
     &      (largest_of3_1(p)*largest_of3_1(p) + largest_of3_2(p)*      &
     &      largest_of3_2(p))
          v41(p) = lnJ(p)*exponent_2_alpha_beta_N3
          v42(p) = lnJ(p)*exponent_2_alpha_beta_N1
          v43(p) = lnJ(p)*exponent_2_alpha_beta_N2
        end do
        do p = 1, LANES
          v44(p) = sqrt(v38(p))
        end do
        call umatgen_exp(v39, v45)
        do p = 1, LANES
          v46(p) = sqrt(v40(p))
        end do
        call umatgen_exp(v41, v47)
        call umatgen_exp(v42, v48)
        call umatgen_exp(v43, v49)
        do p = 1, LANES
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
          v50 = 1/v44(p)
          N0_11(p) = largest0_of3_1(p)*v50
          v51 = 1/v46(p)
          N_11(p) = largest_of3_1(p)*v51
          N0_12(p) = largest0_of3_2(p)*v50
          N_12(p) = largest_of3_2(p)*v51
          N0_13(p) = largest0_of3_3(p)*v50
          N_13(p) = largest_of3_3(p)*v51
          v52 = sign(1.0_8, N0_13(p))
          v53 = 1/(1 + N0_13(p)*v52)
          v54(p) = N0_11(p)*N0_11(p)
          Q0_21(p) = 1 - v53*v54(p)
          v55 = sign(1.0_8, N_13(p))
          v56 = 1/(1 + N_13(p)*v55)
          v57(p) = N_11(p)*N_11(p)
          Q_21(p) = 1 - v56*v57(p)
          v58(p) = N0_11(p)*N0_12(p)
          minus_Q0_22(p) = v53*v58(p)
          v59(p) = N_11(p)*N_12(p)
          minus_Q_22(p) = v56*v59(p)
          minus_Q0_23(p) = N0_11(p)*v52
          minus_Q_23(p) = N_11(p)*v55
          v60(p) = N0_12(p)*N0_12(p)
          Q0_32(p) = 1 - v53*v60(p)
          v61(p) = N_12(p)*N_12(p)
          Q_32(p) = 1 - v56*v61(p)
          minus_Q0_33(p) = N0_12(p)*v52
          minus_Q_33(p) = N_12(p)*v55
          QC0_11 = C0_13(p)*N0_13(p) + (C0_11(p)*N0_11(p) + C0_12(p)*   &
     &      N0_12(p))
          QC_11 = C_13(p)*N_13(p) + (C_11(p)*N_11(p) + C_12(p)*N_12(p))
          QC0_12 = C0_23(p)*N0_13(p) + (C0_12(p)*N0_11(p) + C0_22(p)*   &
     &      N0_12(p))
          QC_12 = C_23(p)*N_13(p) + (C_12(p)*N_11(p) + C_22(p)*N_12(p))
          QC0_13 = C0_33(p)*N0_13(p) + (C0_13(p)*N0_11(p) + C0_23(p)*   &
     &      N0_12(p))
          QC_13 = C_33(p)*N_13(p) + (C_13(p)*N_11(p) + C_23(p)*N_12(p))
          v62 = C0_12(p)*minus_Q0_22(p)
          QC0_21 = C0_11(p)*Q0_21(p) - v62 - C0_13(p)*minus_Q0_23(p)
          v63 = C_12(p)*minus_Q_22(p)
          QC_21 = C_11(p)*Q_21(p) - v63 - C_13(p)*minus_Q_23(p)
          QC0_22 = C0_12(p)*Q0_21(p) - C0_22(p)*minus_Q0_22(p) -        &
     &      C0_23(p)*minus_Q0_23(p)
          QC_22 = C_12(p)*Q_21(p) - C_22(p)*minus_Q_22(p) - C_23(p)*    &
     &      minus_Q_23(p)
          QC0_23 = C0_13(p)*Q0_21(p) - C0_23(p)*minus_Q0_22(p) -        &
     &      C0_33(p)*minus_Q0_23(p)
          QC_23 = C_13(p)*Q_21(p) - C_23(p)*minus_Q_22(p) - C_33(p)*    &
     &      minus_Q_23(p)
          QC0_31 = C0_12(p)*Q0_32(p) - C0_11(p)*minus_Q0_22(p) -        &
     &      C0_13(p)*minus_Q0_33(p)
          QC_31 = C_12(p)*Q_32(p) - C_11(p)*minus_Q_22(p) - C_13(p)*    &
     &      minus_Q_33(p)
          QC0_32 = C0_22(p)*Q0_32(p) - v62 - C0_23(p)*minus_Q0_33(p)
          QC_32 = C_22(p)*Q_32(p) - v63 - C_23(p)*minus_Q_33(p)
          QC0_33 = C0_23(p)*Q0_32(p) - C0_13(p)*minus_Q0_22(p) -        &
     &      C0_33(p)*minus_Q0_33(p)
          QC_33 = C_23(p)*Q_32(p) - C_13(p)*minus_Q_22(p) - C_33(p)*    &
     &      minus_Q_33(p)
          QC0Q_11(p) = N0_13(p)*QC0_13 + (N0_11(p)*QC0_11 + N0_12(p)*   &
     &      QC0_12)
          QCQ_11(p) = N_13(p)*QC_13 + (N_11(p)*QC_11 + N_12(p)*QC_12)
          QC0Q_22(p) = Q0_21(p)*QC0_21 - minus_Q0_22(p)*QC0_22 -        &
     &      minus_Q0_23(p)*QC0_23
          QCQ_22(p) = Q_21(p)*QC_21 - minus_Q_22(p)*QC_22 -             &
     &      minus_Q_23(p)*QC_23
          QC0Q_33(p) = Q0_32(p)*QC0_32 - minus_Q0_22(p)*QC0_31 -        &
     &      minus_Q0_33(p)*QC0_33
          QCQ_33(p) = Q_32(p)*QC_32 - minus_Q_22(p)*QC_31 -             &
     &      minus_Q_33(p)*QC_33
          QC0Q_23(p) = Q0_32(p)*QC0_22 - minus_Q0_22(p)*QC0_21 -        &
     &      minus_Q0_33(p)*QC0_23
          QCQ_23(p) = Q_32(p)*QC_22 - minus_Q_22(p)*QC_21 -             &
     &      minus_Q_33(p)*QC_23
          v64(p) = 0.5_8*(QC0Q_33(p) - QC0Q_22(p))
          v65(p) = v64(p)*v64(p) + QC0Q_23(p)*QC0Q_23(p) + LEAST_GAP2
          v66(p) = 0.5_8*(QCQ_33(p) - QCQ_22(p))
          v67(p) = LEAST_GAP2 + (v66(p)*v66(p) + QCQ_23(p)*QCQ_23(p))
        end do
        do p = 1, LANES
          v68(p) = sqrt(v65(p))
        end do
        call umatgen_log(QC0Q_11, ln_eigen0_1)
        do p = 1, LANES
          v69(p) = sqrt(v67(p))
        end do
        call umatgen_log(QCQ_11, ln_eigen_1)
        do p = 1, LANES
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
          tan_turn0(p) = QC0Q_23(p)*(1/(v64(p) + sign(v68(p), v64(p))))
          tan_turn(p) = QCQ_23(p)*(1/(v66(p) + sign(v69(p), v66(p))))
          v70 = QC0Q_23(p)*tan_turn0(p)
          eigen0_2(p) = QC0Q_22(p) - v70
          v71 = QCQ_23(p)*tan_turn(p)
          eigen_2(p) = QCQ_22(p) - v71
          eigen0_3(p) = QC0Q_33(p) + v70
          eigen_3(p) = QCQ_33(p) + v71
          v72(p) = 1 + tan_turn0(p)*tan_turn0(p)
          v73(p) = -alpha_N3*ln_eigen0_1(p)
          v74(p) = 1 + tan_turn(p)*tan_turn(p)
          v75(p) = alpha_N3*ln_eigen_1(p)
          v76(p) = alpha_N1*ln_eigen_1(p)
          v77(p) = alpha_N2*ln_eigen_1(p)
        end do
        do p = 1, LANES
          v78(p) = sqrt(v72(p))
        end do
        call umatgen_log(eigen0_2, ln_eigen0_2)
        call umatgen_log(eigen0_3, ln_eigen0_3)
        call umatgen_exp(v73, eigen_C0p1_1)
        do p = 1, LANES
          v79(p) = sqrt(v74(p))
        end do
        call umatgen_log(eigen_2, ln_eigen_2)
        call umatgen_log(eigen_3, ln_eigen_3)
        call umatgen_exp(v75, eigen_Cp1_1)
        call umatgen_exp(v76, eigen_Cp2_1)
        call umatgen_exp(v77, eigen_Cp3_1)
        do p = 1, LANES
          v80(p) = -alpha_N3*ln_eigen0_2(p)
          v81(p) = -alpha_N3*ln_eigen0_3(p)
          v82(p) = alpha_N3*ln_eigen_2(p)
          v83(p) = alpha_N3*ln_eigen_3(p)
          v84(p) = alpha_N1*ln_eigen_2(p)
          v85(p) = alpha_N1*ln_eigen_3(p)
          v86(p) = alpha_N2*ln_eigen_2(p)
          v87(p) = alpha_N2*ln_eigen_3(p)
        end do
        call umatgen_exp(v80, eigen_C0p1_2)
        call umatgen_exp(v81, eigen_C0p1_3)
        call umatgen_exp(v82, eigen_Cp1_2)
        call umatgen_exp(v83, eigen_Cp1_3)
        call umatgen_exp(v84, eigen_Cp2_2)
        call umatgen_exp(v85, eigen_Cp2_3)
        call umatgen_exp(v86, eigen_Cp3_2)
        call umatgen_exp(v87, eigen_Cp3_3)
        mu_N3 = props(7)
        v88 = mu_N3*(1/alpha_N3)
        v89 = 1.5_8*v88
        x_N3 = rate_N3*dt
        if (x_N3 < SMALL_X) then
          v90 = x_N3*x_N3
          v91 = v90*v90
          v92 = 0.5_8 - SIXTH*x_N3 + (1.0_8/24 - 1.0_8/120*x_N3)*v90 +  &
     &      (1.0_8/720 - 1.0_8/5040*x_N3 + (1.0_8/40320 - 1.0_8/362880* &
     &      x_N3)*v90)*v91
          series_N3 = v92 + 1.0_8/3628800*(v91*v91)
          m_N3 = 1 - x_N3*series_N3
          e_N3 = 1 - x_N3*m_N3
          early_N3 = 0.5_8*m_N3
        else
          v93 = merge(x_N3, LARGEST_X, x_N3 < LARGEST_X)
          e_N3 = exp(-v93)
          m_N3_v2 = 1/(NEAR_ZERO + x_N3)*(1 - e_N3)
          early_N3 = 0.5_8*m_N3_v2
        end if
        w0_N3 = x_N3*early_N3
        v94 = 1/alpha_N1
        mu_N1 = props(1)
        v95 = 0.5_8*mu_N1
        v96 = 1/alpha_N2
        mu_N2 = props(4)
        v97 = 0.5_8*mu_N2
        dW_N1_dtrCp2 = v94*v95
        dW_N2_dtrCp3 = v96*v97
        c_H1_N3 = 0.5_8*v88
        v98 = 1 + v1
        binomial_Cp1_2 = alpha_N3*(0.5_8*(alpha_N3 - 1))
        binomial_Cp1_3 = binomial_Cp1_2*(THIRD*(alpha_N3 - 2))
        binomial_Cp1_4 = binomial_Cp1_3*(0.25_8*(alpha_N3 - 3))
        binomial_Cp1_5 = binomial_Cp1_4*(0.2_8*(alpha_N3 - 4))
        binomial_Cp1_6 = binomial_Cp1_5*(SIXTH*(alpha_N3 - 5))
        binomial_Cp1_7 = binomial_Cp1_6*(1.0_8/7*(alpha_N3 - 6))
        binomial_Cp1_8 = binomial_Cp1_7*(0.125_8*(alpha_N3 - 7))
        binomial_Cp1_9 = binomial_Cp1_8*(1.0_8/9*(alpha_N3 - 8))
        binomial_Cp1_10 = binomial_Cp1_9*(0.1_8*(alpha_N3 - 9))
        binomial_Cp1_11 = binomial_Cp1_10*(1.0_8/11*(alpha_N3 - 10))
        dissipated_fraction_N3 = x_N3*(early_N3 + early_N3)*(1/(1 +     &
     &    e_N3))
        do p = 1, LANES
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
          J_m1 = 1/J(p)
          v99 = v39(p)*v39(p)
          v100 = v99*v99
          v101 = 1 + 0.5_8*v39(p) + (SIXTH + 1.0_8/24*v39(p))*v99 +     &
     &      (1.0_8/120 + 1.0_8/720*v39(p) + (1.0_8/5040 + 1.0_8/40320*  &
     &      v39(p))*v99)*v100
          v102 = v101 + (1.0_8/362880 + 1.0_8/3628800*v39(p))*(v100*    &
     &      v100)
          v103 = sign(0.5_8, v99 - SMALL_SQUARE)
          v104 = 0.5_8 - v103
          v105 = 0.5_8 + v103
          J0_2_alpha_beta = (1 + v39(p)*v102)*v104 + v45(p)*v105
          J0_2_alpha_beta_p_1 = J0(p)*J0_2_alpha_beta
          v106 = v41(p)*v41(p)
          v107 = v106*v106
          v108 = 1 + 0.5_8*v41(p) + (SIXTH + 1.0_8/24*v41(p))*v106 +    &
     &      (1.0_8/120 + 1.0_8/720*v41(p) + (1.0_8/5040 + 1.0_8/40320*  &
     &      v41(p))*v106)*v107
          v109 = v108 + (1.0_8/362880 + 1.0_8/3628800*v41(p))*(v107*    &
     &      v107)
          v110 = sign(0.5_8, v106 - SMALL_SQUARE)
          v111 = 0.5_8 - v110
          v112 = 0.5_8 + v110
          J_2_alpha_beta = (1 + v41(p)*v109)*v111 + v47(p)*v112
          J_m2_alpha_beta = 1/J_2_alpha_beta
          v113 = v42(p)*v42(p)
          v114 = v113*v113
          v115 = 1 + 0.5_8*v42(p) + (SIXTH + 1.0_8/24*v42(p))*v113 +    &
     &      (1.0_8/120 + 1.0_8/720*v42(p) + (1.0_8/5040 + 1.0_8/40320*  &
     &      v42(p))*v113)*v114
          v116 = v115 + (1.0_8/362880 + 1.0_8/3628800*v42(p))*(v114*    &
     &      v114)
          v117 = sign(0.5_8, v113 - SMALL_SQUARE)
          v118 = 0.5_8 - v117
          v119 = 0.5_8 + v117
          J_2_alpha_beta_v2 = (1 + v42(p)*v116)*v118 + v48(p)*v119
          J_m2_alpha_beta_v2 = 1/J_2_alpha_beta_v2
          v120 = v43(p)*v43(p)
          v121 = v120*v120
          v122 = 1 + 0.5_8*v43(p) + (SIXTH + 1.0_8/24*v43(p))*v120 +    &
     &      (1.0_8/120 + 1.0_8/720*v43(p) + (1.0_8/5040 + 1.0_8/40320*  &
     &      v43(p))*v120)*v121
          v123 = v122 + (1.0_8/362880 + 1.0_8/3628800*v43(p))*(v121*    &
     &      v121)
          v124 = sign(0.5_8, v120 - SMALL_SQUARE)
          v125 = 0.5_8 - v124
          v126 = 0.5_8 + v124
          J_2_alpha_beta_v3 = (1 + v43(p)*v123)*v125 + v49(p)*v126
          J_m2_alpha_beta_v3 = 1/J_2_alpha_beta_v3
! boxcox(J, p) = (J^p - 1)/p
          boxcoxJ0_2_alpha_beta = lnJ0(p)*(v102*v104 + (v45(p) - 1)*    &
     &      (1/(v39(p) + sign(NEAR_ZERO, v39(p))))*v105)
          boxcoxJ_2_alpha_beta = lnJ(p)*(v109*v111 + (v47(p) - 1)*      &
     &      (1/(v41(p) + sign(NEAR_ZERO, v41(p))))*v112)
          boxcoxJ_m2_alpha_beta = boxcoxJ_2_alpha_beta*J_m2_alpha_beta
          boxcoxJ_2_alpha_beta_v2 = lnJ(p)*(v116*v118 + (v48(p) - 1)*   &
     &      (1/(v42(p) + sign(NEAR_ZERO, v42(p))))*v119)
          boxcoxJ_m2_alpha_beta_v2 = boxcoxJ_2_alpha_beta_v2*           &
     &      J_m2_alpha_beta_v2
          boxcoxJ_2_alpha_beta_v3 = lnJ(p)*(v123*v125 + (v49(p) - 1)*   &
     &      (1/(v43(p) + sign(NEAR_ZERO, v43(p))))*v126)
          boxcoxJ_m2_alpha_beta_v3 = boxcoxJ_2_alpha_beta_v3*           &
     &      J_m2_alpha_beta_v3
! Eigenvalues and eigenvectors (the rows of N) of C0 = F0^T F0, without
! iteration. Side by side: Eigenvalues and eigenvectors (the rows of N)
! of C = F^T F, without iteration
          cos_turn0 = 1/v78(p)
          cos_turn = 1/v79(p)
          v127 = minus_Q0_22(p)*tan_turn0(p)
          N0_21 = cos_turn0*(Q0_21(p) + v127)
          v128 = minus_Q_22(p)*tan_turn(p)
          N_21 = cos_turn*(Q_21(p) + v128)
          minus_N0_22 = cos_turn0*(minus_Q0_22(p) + Q0_32(p)*           &
     &      tan_turn0(p))
          minus_N_22 = cos_turn*(minus_Q_22(p) + Q_32(p)*tan_turn(p))
          N0_23 = cos_turn0*(minus_Q0_33(p)*tan_turn0(p) -              &
     &      minus_Q0_23(p))
          N_23 = cos_turn*(minus_Q_33(p)*tan_turn(p) - minus_Q_23(p))
          N0_31 = cos_turn0*(Q0_21(p)*tan_turn0(p) - minus_Q0_22(p))
          N_31 = cos_turn*(Q_21(p)*tan_turn(p) - minus_Q_22(p))
          N0_32 = cos_turn0*(Q0_32(p) - v127)
          N_32 = cos_turn*(Q_32(p) - v128)
          minus_N0_33 = cos_turn0*(minus_Q0_33(p) + minus_Q0_23(p)*     &
     &      tan_turn0(p))
          minus_N_33 = cos_turn*(minus_Q_33(p) + minus_Q_23(p)*         &
     &      tan_turn(p))
          FN_11 = f1(p,1,3)*N_13(p) + (f1(p,1,1)*N_11(p) + f1(p,1,2)*   &
     &      N_12(p))
          FN_12 = f1(p,1,3)*N_23 + (f1(p,1,1)*N_21 - f1(p,1,2)*         &
     &      minus_N_22)
          FN_13 = f1(p,1,1)*N_31 + f1(p,1,2)*N_32 - f1(p,1,3)*minus_N_33
          FN_21 = f1(p,2,3)*N_13(p) + (f1(p,2,1)*N_11(p) + f1(p,2,2)*   &
     &      N_12(p))
          FN_22 = f1(p,2,3)*N_23 + (f1(p,2,1)*N_21 - f1(p,2,2)*         &
     &      minus_N_22)
          FN_23 = f1(p,2,1)*N_31 + f1(p,2,2)*N_32 - f1(p,2,3)*minus_N_33
          FN_31 = f1(p,3,3)*N_13(p) + (f1(p,3,1)*N_11(p) + f1(p,3,2)*   &
     &      N_12(p))
          FN_32 = f1(p,3,3)*N_23 + (f1(p,3,1)*N_21 - f1(p,3,2)*         &
     &      minus_N_22)
          FN_33 = f1(p,3,1)*N_31 + f1(p,3,2)*N_32 - f1(p,3,3)*minus_N_33
! The powers C0p1, C0p2, ... of C0: each has the eigenvalues exp(a ln
! eigenvalue)
          C0p1_11 = eigen_C0p1_3(p)*(N0_31*N0_31) + (v54(p)*            &
     &      eigen_C0p1_1(p) + eigen_C0p1_2(p)*(N0_21*N0_21))
          C0p1_22 = eigen_C0p1_3(p)*(N0_32*N0_32) + (v60(p)*            &
     &      eigen_C0p1_1(p) + eigen_C0p1_2(p)*(minus_N0_22*minus_N0_22))
          C0p1_33 = eigen_C0p1_3(p)*(minus_N0_33*minus_N0_33) +         &
     &      (eigen_C0p1_1(p)*(N0_13(p)*N0_13(p)) + eigen_C0p1_2(p)*     &
     &      (N0_23*N0_23))
          C0p1_12 = eigen_C0p1_3(p)*(N0_31*N0_32) + (v58(p)*            &
     &      eigen_C0p1_1(p) - eigen_C0p1_2(p)*(N0_21*minus_N0_22))
          C0p1_13 = eigen_C0p1_1(p)*(N0_11(p)*N0_13(p)) +               &
     &      eigen_C0p1_2(p)*(N0_21*N0_23) - eigen_C0p1_3(p)*(N0_31*     &
     &      minus_N0_33)
          C0p1_23 = eigen_C0p1_1(p)*(N0_12(p)*N0_13(p)) -               &
     &      eigen_C0p1_2(p)*(minus_N0_22*N0_23) - eigen_C0p1_3(p)*      &
     &      (N0_32*minus_N0_33)
! The powers Cp1, Cp2, ... of C: each has the eigenvalues exp(a ln
! eigenvalue)
          trCp2 = eigen_Cp2_3(p) + (eigen_Cp2_1(p) + eigen_Cp2_2(p))
          trCp3 = eigen_Cp3_3(p) + (eigen_Cp3_1(p) + eigen_Cp3_2(p))
          Cp1_11(p) = eigen_Cp1_3(p)*(N_31*N_31) + (v57(p)*             &
     &      eigen_Cp1_1(p) + eigen_Cp1_2(p)*(N_21*N_21))
          Cp1_22(p) = eigen_Cp1_3(p)*(N_32*N_32) + (v61(p)*             &
     &      eigen_Cp1_1(p) + eigen_Cp1_2(p)*(minus_N_22*minus_N_22))
          Cp1_33(p) = eigen_Cp1_3(p)*(minus_N_33*minus_N_33) +          &
     &      (eigen_Cp1_1(p)*(N_13(p)*N_13(p)) + eigen_Cp1_2(p)*(N_23*   &
     &      N_23))
          Cp1_12 = eigen_Cp1_3(p)*(N_31*N_32) + (v59(p)*eigen_Cp1_1(p) -&
     &      eigen_Cp1_2(p)*(N_21*minus_N_22))
          Cp1_13 = eigen_Cp1_1(p)*(N_11(p)*N_13(p)) + eigen_Cp1_2(p)*   &
     &      (N_21*N_23) - eigen_Cp1_3(p)*(N_31*minus_N_33)
          Cp1_23 = eigen_Cp1_1(p)*(N_12(p)*N_13(p)) - eigen_Cp1_2(p)*   &
     &      (minus_N_22*N_23) - eigen_Cp1_3(p)*(N_32*minus_N_33)
          twice_Cp1_12 = 2*Cp1_12
          twice_Cp1_13 = 2*Cp1_13
          twice_Cp1_23 = 2*Cp1_23
! History of N3: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
          born_N3 = w0_N3 + state(p,N3_NEWEST)*e_N3
          born_H1_N3 = J0(p)*born_N3
          H1_N3_11(p) = e_N3*(1 + state(p,1)) + C0p1_11*born_H1_N3
          H1_N3_22(p) = e_N3*(1 + state(p,2)) + C0p1_22*born_H1_N3
          H1_N3_33(p) = e_N3*(1 + state(p,3)) + C0p1_33*born_H1_N3
          H1_N3_12 = e_N3*state(p,4) + C0p1_12*born_H1_N3
          H1_N3_13 = e_N3*state(p,5) + C0p1_13*born_H1_N3
          H1_N3_23 = e_N3*state(p,6) + C0p1_23*born_H1_N3
          born_H2_N3 = J0_2_alpha_beta_p_1*born_N3
          H2_N3 = born_H2_N3 + e_N3*(1 + state(p,7))
          born_REST_N3 = (mu_N3*(J0(p)*boxcoxJ0_2_alpha_beta) - J0(p)*  &
     &      v89)*born_N3
          REST_N3 = born_REST_N3 + e_N3*(state(p,8) - v89)
! Permanent networks: the invariants, the energy W, and its derivatives
! by the traces of the powers of C
          trC_N1_less_3 = trCp2 - 3
          W_N1 = v95*(trC_N1_less_3*v94) - mu_N1*                       &
     &      boxcoxJ_m2_alpha_beta_v2
          trC_N2_less_3 = trCp3 - 3
          W_N2 = v97*(trC_N2_less_3*v96) - mu_N2*                       &
     &      boxcoxJ_m2_alpha_beta_v3
          W = W_N1 + W_N2
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
          H1Cp1_N3 = H1_N3_13*twice_Cp1_13 + H1_N3_23*twice_Cp1_23 +    &
     &      (H1_N3_11(p)*Cp1_11(p) + H1_N3_22(p)*Cp1_22(p) +            &
     &      (H1_N3_33(p)*Cp1_33(p) + H1_N3_12*twice_Cp1_12))
! Cauchy stress: sigma = B S B^T + mean I. For a function of the
! eigenvalues, S = 2/J dW/dC in the axes N of C, and B = F N. mean = 1/J
! dW/dL, with L = ln J
          two_over_J = 2*J_m1
          Sfactor_H1_N3 = c_H1_N3*two_over_J
          S_11 = H1_N3_11(p)*Sfactor_H1_N3
          S_22 = H1_N3_22(p)*Sfactor_H1_N3
          S_33 = H1_N3_33(p)*Sfactor_H1_N3
          S_12 = H1_N3_12*Sfactor_H1_N3
          S_13 = H1_N3_13*Sfactor_H1_N3
          S_23 = H1_N3_23*Sfactor_H1_N3
          NS_11 = N_13(p)*S_13 + (N_11(p)*S_11 + N_12(p)*S_12)
          NS_12 = N_13(p)*S_23 + (N_11(p)*S_12 + N_12(p)*S_22)
          NS_13 = N_13(p)*S_33 + (N_11(p)*S_13 + N_12(p)*S_23)
          NS_21 = N_23*S_13 + (N_21*S_11 - minus_N_22*S_12)
          NS_22 = N_23*S_23 + (N_21*S_12 - minus_N_22*S_22)
          NS_23 = N_23*S_33 + (N_21*S_13 - minus_N_22*S_23)
          NS_31 = N_31*S_11 + N_32*S_12 - minus_N_33*S_13
          NS_32 = N_31*S_12 + N_32*S_22 - minus_N_33*S_23
          NS_33 = N_31*S_13 + N_32*S_23 - minus_N_33*S_33
          NSN_11 = N_13(p)*NS_13 + (N_11(p)*NS_11 + N_12(p)*NS_12)
          NSN_22 = N_23*NS_23 + (N_21*NS_21 - minus_N_22*NS_22)
          NSN_33 = N_31*NS_31 + N_32*NS_32 - minus_N_33*NS_33
          NSN_12 = N_23*NS_13 + (N_21*NS_11 - minus_N_22*NS_12)
          NSN_13 = N_31*NS_11 + N_32*NS_12 - minus_N_33*NS_13
          NSN_23 = N_31*NS_21 + N_32*NS_22 - minus_N_33*NS_23
          inverse_eigen_1 = 1/QCQ_11(p)
          first_Cp1_11 = inverse_eigen_1*(alpha_N3*eigen_Cp1_1(p))
          Sfactor_trCp2 = dW_N1_dtrCp2*two_over_J
          first_Cp2_11 = alpha_N1*eigen_Cp2_1(p)*inverse_eigen_1
          Sfactor_trCp3 = two_over_J*dW_N2_dtrCp3
          first_Cp3_11 = inverse_eigen_1*(alpha_N2*eigen_Cp3_1(p))
          S_11_v2 = NSN_11*first_Cp1_11 + (Sfactor_trCp2*first_Cp2_11 + &
     &      Sfactor_trCp3*first_Cp3_11)
          inverse_eigen_2 = 1/eigen_2(p)
          first_Cp1_22 = inverse_eigen_2*(alpha_N3*eigen_Cp1_2(p))
          first_Cp2_22 = inverse_eigen_2*(alpha_N1*eigen_Cp2_2(p))
          first_Cp3_22 = inverse_eigen_2*(alpha_N2*eigen_Cp3_2(p))
          S_22_v2 = NSN_22*first_Cp1_22 + (Sfactor_trCp2*first_Cp2_22 + &
     &      Sfactor_trCp3*first_Cp3_22)
          inverse_eigen_3 = 1/eigen_3(p)
          first_Cp1_33 = inverse_eigen_3*(alpha_N3*eigen_Cp1_3(p))
          first_Cp2_33 = inverse_eigen_3*(alpha_N1*eigen_Cp2_3(p))
          first_Cp3_33 = inverse_eigen_3*(alpha_N2*eigen_Cp3_3(p))
          S_33_v2 = NSN_33*first_Cp1_33 + (Sfactor_trCp2*first_Cp2_33 + &
     &      Sfactor_trCp3*first_Cp3_33)
          gap_12 = QCQ_11(p) - eigen_2(p)
          relative_gap_12 = gap_12*inverse_eigen_2
          series1_Cp1_12 = binomial_Cp1_10 + relative_gap_12*           &
     &      binomial_Cp1_11
          series2_Cp1_12 = binomial_Cp1_9 + relative_gap_12*            &
     &      series1_Cp1_12
          series3_Cp1_12 = binomial_Cp1_8 + relative_gap_12*            &
     &      series2_Cp1_12
          series4_Cp1_12 = binomial_Cp1_7 + relative_gap_12*            &
     &      series3_Cp1_12
          series5_Cp1_12 = binomial_Cp1_6 + relative_gap_12*            &
     &      series4_Cp1_12
          series6_Cp1_12 = binomial_Cp1_5 + relative_gap_12*            &
     &      series5_Cp1_12
          series7_Cp1_12 = binomial_Cp1_4 + relative_gap_12*            &
     &      series6_Cp1_12
          series8_Cp1_12 = binomial_Cp1_3 + relative_gap_12*            &
     &      series7_Cp1_12
          series9_Cp1_12 = binomial_Cp1_2 + relative_gap_12*            &
     &      series8_Cp1_12
          distance_Cp1_12 = abs(relative_gap_12)*v98
          v129 = sign(0.5_8, distance_Cp1_12 - NEAR_EQUAL)
          inverse_gap_12 = 1/(gap_12 + sign(NEAR_ZERO, gap_12))
          first_Cp1_12 = inverse_eigen_2*(eigen_Cp1_2(p)*(alpha_N3 +    &
     &      relative_gap_12*series9_Cp1_12))*(0.5_8 - v129) +           &
     &      inverse_gap_12*(eigen_Cp1_1(p) - eigen_Cp1_2(p))*(0.5_8 +   &
     &      v129)
          S_12_v2 = NSN_12*first_Cp1_12
          gap_13 = QCQ_11(p) - eigen_3(p)
          relative_gap_13 = gap_13*inverse_eigen_3
          series1_Cp1_13 = binomial_Cp1_10 + relative_gap_13*           &
     &      binomial_Cp1_11
          series2_Cp1_13 = binomial_Cp1_9 + relative_gap_13*            &
     &      series1_Cp1_13
          series3_Cp1_13 = binomial_Cp1_8 + relative_gap_13*            &
     &      series2_Cp1_13
          series4_Cp1_13 = binomial_Cp1_7 + relative_gap_13*            &
     &      series3_Cp1_13
          series5_Cp1_13 = binomial_Cp1_6 + relative_gap_13*            &
     &      series4_Cp1_13
          series6_Cp1_13 = binomial_Cp1_5 + relative_gap_13*            &
     &      series5_Cp1_13
          series7_Cp1_13 = binomial_Cp1_4 + relative_gap_13*            &
     &      series6_Cp1_13
          series8_Cp1_13 = binomial_Cp1_3 + relative_gap_13*            &
     &      series7_Cp1_13
          series9_Cp1_13 = binomial_Cp1_2 + relative_gap_13*            &
     &      series8_Cp1_13
          distance_Cp1_13 = abs(relative_gap_13)*v98
          v130 = sign(0.5_8, distance_Cp1_13 - NEAR_EQUAL)
          inverse_gap_13 = 1/(gap_13 + sign(NEAR_ZERO, gap_13))
          first_Cp1_13 = inverse_eigen_3*(eigen_Cp1_3(p)*(alpha_N3 +    &
     &      relative_gap_13*series9_Cp1_13))*(0.5_8 - v130) +           &
     &      inverse_gap_13*(eigen_Cp1_1(p) - eigen_Cp1_3(p))*(0.5_8 +   &
     &      v130)
          S_13_v2 = NSN_13*first_Cp1_13
          gap_23 = eigen_2(p) - eigen_3(p)
          relative_gap_23 = inverse_eigen_3*gap_23
          series1_Cp1_23 = binomial_Cp1_10 + relative_gap_23*           &
     &      binomial_Cp1_11
          series2_Cp1_23 = binomial_Cp1_9 + relative_gap_23*            &
     &      series1_Cp1_23
          series3_Cp1_23 = binomial_Cp1_8 + relative_gap_23*            &
     &      series2_Cp1_23
          series4_Cp1_23 = binomial_Cp1_7 + relative_gap_23*            &
     &      series3_Cp1_23
          series5_Cp1_23 = binomial_Cp1_6 + relative_gap_23*            &
     &      series4_Cp1_23
          series6_Cp1_23 = binomial_Cp1_5 + relative_gap_23*            &
     &      series5_Cp1_23
          series7_Cp1_23 = binomial_Cp1_4 + relative_gap_23*            &
     &      series6_Cp1_23
          series8_Cp1_23 = binomial_Cp1_3 + relative_gap_23*            &
     &      series7_Cp1_23
          series9_Cp1_23 = binomial_Cp1_2 + relative_gap_23*            &
     &      series8_Cp1_23
          distance_Cp1_23 = abs(relative_gap_23)*v98
          v131 = sign(0.5_8, distance_Cp1_23 - NEAR_EQUAL)
          inverse_gap_23 = 1/(gap_23 + sign(NEAR_ZERO, gap_23))
          first_Cp1_23 = inverse_eigen_3*(eigen_Cp1_3(p)*(alpha_N3 +    &
     &      relative_gap_23*series9_Cp1_23))*(0.5_8 - v131) +           &
     &      inverse_gap_23*(eigen_Cp1_2(p) - eigen_Cp1_3(p))*(0.5_8 +   &
     &      v131)
          S_23_v2 = NSN_23*first_Cp1_23
          BS_11 = FN_13*S_13_v2 + (FN_11*S_11_v2 + FN_12*S_12_v2)
          BS_12 = FN_13*S_23_v2 + (FN_11*S_12_v2 + FN_12*S_22_v2)
          BS_13 = FN_13*S_33_v2 + (FN_11*S_13_v2 + FN_12*S_23_v2)
          BS_21 = FN_23*S_13_v2 + (FN_21*S_11_v2 + FN_22*S_12_v2)
          BS_22 = FN_23*S_23_v2 + (FN_21*S_12_v2 + FN_22*S_22_v2)
          BS_23 = FN_23*S_33_v2 + (FN_21*S_13_v2 + FN_22*S_23_v2)
          BS_31 = FN_33*S_13_v2 + (FN_31*S_11_v2 + FN_32*S_12_v2)
          BS_32 = FN_33*S_23_v2 + (FN_31*S_12_v2 + FN_32*S_22_v2)
          BS_33 = FN_33*S_33_v2 + (FN_31*S_13_v2 + FN_32*S_23_v2)
          BSB_11 = FN_13*BS_13 + (FN_11*BS_11 + FN_12*BS_12)
          BSB_22 = FN_23*BS_23 + (FN_21*BS_21 + FN_22*BS_22)
          BSB_33 = FN_33*BS_33 + (FN_31*BS_31 + FN_32*BS_32)
          BSB_12(p) = FN_23*BS_13 + (FN_21*BS_11 + FN_22*BS_12)
          BSB_13(p) = FN_33*BS_13 + (FN_31*BS_11 + FN_32*BS_12)
          BSB_23(p) = FN_33*BS_23 + (FN_31*BS_21 + FN_32*BS_22)
          minus_dW_N1_dlnJ = mu_N1*J_m2_alpha_beta_v2
          minus_dW_N2_dlnJ = mu_N2*J_m2_alpha_beta_v3
          minus_mean = J_m1*(H2_N3*(mu_N3*J_m2_alpha_beta) +            &
     &      (minus_dW_N1_dlnJ + minus_dW_N2_dlnJ))
          sigma_11(p) = BSB_11 - minus_mean
          sigma_22(p) = BSB_22 - minus_mean
          sigma_33(p) = BSB_33 - minus_mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
          energy_N3 = REST_N3 + (c_H1_N3*H1Cp1_N3 -                     &
     &      boxcoxJ_m2_alpha_beta*(mu_N3*H2_N3))
          total_energy = W + energy_N3
          total_dissipation = dissipated_fraction_N3*(energy_N3 +       &
     &      state(p,N3_ENERGY))
          state(p,1) = H1_N3_11(p) - 1
          state(p,2) = H1_N3_22(p) - 1
          state(p,3) = H1_N3_33(p) - 1
          state(p,4) = H1_N3_12
          state(p,5) = H1_N3_13
          state(p,6) = H1_N3_23
          state(p,7) = H2_N3 - 1
          state(p,8) = v89 + REST_N3
          stress(p,1) = sigma_11(p)
          stress(p,2) = sigma_22(p)
          stress(p,3) = sigma_33(p)
          stress(p,4) = BSB_12(p)
          stress(p,5) = BSB_13(p)
          stress(p,6) = BSB_23(p)
          energy(p) = total_energy
          dissipation(p) = total_dissipation
          state(p,N3_NEWEST) = w0_N3
          state(p,N3_ENERGY) = energy_N3
          v132(p) = abs(w0_N3 + (sigma_11(p) + sigma_22(p) + (BSB_12(p) &
     &      + sigma_33(p)) + (BSB_13(p) + BSB_23(p) + (total_dissipation&
     &      + total_energy))))
        end do
        do p = 1, LANES
          if (.not. (v132(p) < NEAR_OVERFLOW)) status =                 &
     &      STATUS_NOT_FINITE
        end do
        if (status /= 0) return
        size_H1_N3 = abs(c_H1_N3)
        v133 = 2*v1
        v134 = v133*size_H1_N3
        do p = 1, LANES
          stress_and_modulus = v134 + J(p)*(abs(BSB_13(p)) +            &
     &      abs(BSB_23(p)) + (abs(sigma_11(p)) + abs(sigma_22(p)) +     &
     &      (abs(sigma_33(p)) + abs(BSB_12(p)))))
          largest_H1_N3 = abs(Cp1_33(p)*(size_H1_N3 + H1_N3_33(p)*      &
     &      size_H1_N3) + (Cp1_11(p)*(size_H1_N3 + H1_N3_11(p)*         &
     &      size_H1_N3) + Cp1_22(p)*(size_H1_N3 + H1_N3_22(p)*          &
     &      size_H1_N3)))
          v135(p) = stress_and_modulus*ROUNDING_LIMIT - v133*           &
     &      largest_H1_N3*rounding
        end do
        do p = 1, LANES
          if (.not. (v135(p) >= 0)) status = STATUS_PRECISION
        end do
        if (status /= 0) return
      end subroutine umatgen1_block

! exp of a block, to within two units in the last place. A compiler
! vectorises this loop, but not a library call. With x = k ln 2 + r,
! exp(r) is a series and 2**k is put together from its bits. LN2_HEAD +
! LN2_TAIL is ln 2, and k times the head is exact.
      recursive subroutine umatgen_exp(x, y)
        implicit none
        integer(4), parameter :: LANES = 32
        integer(4), parameter :: BIAS = 1023, FRACTION_BITS = 52
        real(8), parameter :: EXP_RANGE = 700,                          &
     &    LOG2_E = 1.4426950408889634_8,                                &
     &    LN2_HEAD = 0.6931471803691238_8,                              &
     &    LN2_TAIL = 1.9082149292705877e-10_8
        real(8), intent(in) :: x(LANES)
        real(8), intent(out) :: y(LANES)
        real(8) :: r, s
        integer(4) :: p, k
        if (count(abs(x) < EXP_RANGE) < LANES) then
          y = exp(x)
          return
        end if
        do p = 1, LANES
          k = int(x(p)*LOG2_E + (BIAS + 0.5_8), 4)
          r = (x(p) - (k - BIAS)*LN2_HEAD) - (k - BIAS)*LN2_TAIL
          s = r*r
          s = s*(1/2.0_8 + r*(1/6.0_8 + r*(1/24.0_8 + r*(1/120.0_8 + r* &
     &      (1/720.0_8 + r*(1/5040.0_8 + r*(1/40320.0_8 + r*            &
     &      (1/362880.0_8 + r*(1/3628800.0_8 + r*(1/39916800.0_8 + r*   &
     &      (1/479001600.0_8 + r*(1/6227020800.0_8))))))))))))
          y(p) = (1 + (r + s))*transfer(ishft(int(k, 8), FRACTION_BITS),&
     &      r)
        end do
      end subroutine umatgen_exp

! log of a block, likewise. The bits of x give x = 2**k m with m between
! 1/sqrt(2) and sqrt(2), and log m = 2 atanh(r) is a series.
      recursive subroutine umatgen_log(x, y)
        implicit none
        integer(4), parameter :: LANES = 32
        integer(4), parameter :: BIAS = 1023, FRACTION_BITS = 52
        real(8), parameter :: LOG_LOWEST = 1e-300_8,                    &
     &    LOG_HIGHEST = 1e300_8, LN2 = 0.6931471805599453_8
        real(8), intent(in) :: x(LANES)
        real(8), intent(out) :: y(LANES)
! The bits of 1/sqrt(2).
        integer(8), parameter :: least = 4604544271217802189_8
        integer(8) :: bits
        real(8) :: m, r, s
        integer(4) :: p
        if (count(x > LOG_LOWEST) + count(x < LOG_HIGHEST) < 64) then
          y = log(x)
          return
        end if
        do p = 1, LANES
          bits = transfer(x(p), least) + (ishft(int(BIAS, 8),           &
     &      FRACTION_BITS) - least)
          m = transfer(iand(bits, ishft(1_8, FRACTION_BITS) - 1) +      &
     &      least, x(p))
          r = 2*(m - 1)/(m + 1)
          s = r*r
          s = s*(1/12.0_8 + s*(1/80.0_8 + s*(1/448.0_8 + s*(1/2304.0_8 +&
     &      s*(1/11264.0_8 + s*(1/53248.0_8 + s*(1/245760.0_8 + s*      &
     &      (1/1114112.0_8 + s*(1/4980736.0_8 + s*                      &
     &      (1/22020096.0_8))))))))))
          y(p) = (int(ishft(bits, -FRACTION_BITS), 4) - BIAS)*LN2 + (r +&
     &      r*s)
        end do
      end subroutine umatgen_log
! umatgen checksum 18d642b6: a rebuild saves this file if edited
