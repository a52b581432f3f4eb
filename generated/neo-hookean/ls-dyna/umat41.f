!DEC$ FIXEDFORMLINESIZE:72
! The line above keeps Intel Fortran to 72 columns under -extend-source.
! If a compiler objects to the & in column 73, build with --form fixed.
!
! LS-DYNA user material 41, for the argument lists of R13, written by
! umatgen 0.3.0. To change it, change the material and build again. The
! values of the constants are in the input card.
!
! Contents, by line
!    125  umat41: The entry point for the stress of one point
!    145  umatgen_scalar: The work of umat41
!    164  utan41: The entry point for the tangent of one point
!    183  umatgen_scalar_tangent: The work of utan41
!    196  umat41v: The entry point for the stresses of many points
!    225  umatgen_vector: The work of umat41v
!    285  utan41v: The entry point for the tangents of many points
!    313  umatgen_vector_tangent: The work of utan41v
!    337  umatgen_card: Read the card
!    356  umatgen_advance: One increment of one point, whose history ...
!    451  umatgen_together: One increment of m points at once
!    521  umatgen_tangent: The spatial tangent, from the history as ...
!    556  umatgen_may_warn: Whether an element may warn
!    575  umatgen_sampled: Whether an element may warn in this increment
!    592  umatgen_spatial: Take the Jaumann terms off a tangent, ...
!    612  umatgen_round: Round a state to single precision
!    633  umatgen_stop: End the job with a message
!    697  umatgen1_panel: Add one panel to the `sums` of ...
!    749  umatgen1_weights: The means over a step of k, of g exp(-K) ...
!    890  umatgen1_rates_N1: The rates of N1 at the share s of the step
!    920  umatgen1_rates_N2: The rates of N2 at the share s of the step
!    961  umatgen1_point: One step of one point
!   1042    The constants
!   1057    The absolute temperature, and the fields
!   1081    Rates
!   1143    Functions of the volume ratios
!   1180    Weights of N1
!   1208    Weights of N2
!   1254    History of N1
!   1276    History of N2
!   1308    Cauchy stress
!   1371    Accuracy
!   1479    Results
!   1518  umatgen1_block: One step of a block of points
!   1995  umatgen_exp: exp of a block, to within two units in the ...
!   2026  umatgen_log: log of a block, likewise
!
! The model is that of Castonguay, Fernandes, Puso and Aubry, "A
! Hereditary Integral, Transient Network Approach to Modeling Permanent
! Set and Viscoelastic Response in Polymers". W is the energy of a
! network per original volume. Chains break at the rate k and form, free
! of stress, at the rate g (by default g = k). W is a function of the
! deformation since a chain's birth.
!
! Material 1: NEO-HOOKEAN
!   The paper's indented block: one network relaxes in seconds, one ages
!   in years.
!   The constants of neo-hookean are for time in s and stress in MPa.
!   Network 1, transient, neo-hookean
!     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
!     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
!   Network 2, transient, neo-hookean
!     W = lam*log(J)^2/2 + mu*(I1 - 2*log(J) - 3)/2
!     k = rate.A*exp(-0.12027904738994467*rate.Ea/T)
!   Integration rule: linear
!   T is the deck's temperature less 0.0
!
!   Constants: 8
!       1  1.mu (stress), > 0
!       2  1.lam (stress)
!       3  1.rate.A (1/time), >= 0
!       4  1.rate.Ea (J/mol), >= 0
!       5  2.mu (stress), > 0
!       6  2.lam (stress)
!       7  2.rate.A (1/time), >= 0
!       8  2.rate.Ea (J/mol), >= 0
!   State variables: 22, all zero at the start. A history is stored less
!   its undeformed value
!           1-6  N1_H1: history of J C^(-1)
!             7  N1_H2: history of J
!             8  N1_H3: history of J*log(J)
!             9  N1_REST: energy that is fixed at birth
!            10  N1_NEWEST: weight of the latest birth
!            11  N1_ENERGY: stored energy
!         12-17  N2_H1: history of J C^(-1)
!            18  N2_H2: history of J
!            19  N2_H3: history of J*log(J)
!            20  N2_REST: energy that is fixed at birth
!            21  N2_NEWEST: weight of the latest birth
!            22  N2_ENERGY: stored energy
!   Operations a point, over all branches of the code:
!     umatgen1_point: 792
!     umatgen1_block: 551
!
! A status is 0, or says why there is no result:
!     1  STATUS_VOLUME: det F is not positive
!     2  STATUS_NOT_FINITE: the result is not finite
!     3  STATUS_TEMPERATURE: the absolute temperature is not positive
!     4  STATUS_CONSTANTS: a constant is out of bounds
!     5  STATUS_RATE: a rate is negative or undefined at this
!     temperature, these fields or this stress
!     6  STATUS_TIME: the time increment is negative
!     8  STATUS_CARD: the constants or the state variables do not fit
!     this routine
!    10  STATUS_ELEMENT: this element is not supported
!    14  STATUS_NO_TEMPERATURE: the material depends on temperature, but
!    the model has none
!    15  STATUS_NO_GRADIENT: the routine gets no deformation gradient
!    19  STATUS_RELEASE: the arguments are not those of a supported
!    element in the chosen release
!    21  STATUS_COLD: the temperature is below 150 K, so the deck may be
!    in degrees Celsius while the material takes it for kelvin
!
! History variables: 35. After the state come the stored energy (23) and
! the dissipation so far (24), per original volume; the temperature (25)
! and F - I (26-34) at the last increment; and a mark (35): 0 at the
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
        real(8) :: props(8)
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
        real(8) :: props(8)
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
        real(8) :: props(8)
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
        real(8) :: props(8)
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
        integer(4), parameter :: STATUS_CARD = 8, KEY1 = 1481001
        character(5) :: etype
        real :: cm(*)
        integer(4) :: refusal, material_number
        real(8) :: props(8)
        if (.not. (etype == 'solid' .or. etype == 'sldax' .or. etype == &
     &    'sld2d' .or. etype == 'sldco' .or. etype == 'tshel' .or. etype&
     &    == 'shl_t' .or. etype == 'sph')) call umatgen_stop(refusal)
        material_number = 0
        if (abs(cm(11) - real(KEY1)) < 0.5) material_number = 1
        if (material_number == 0) call umatgen_stop(STATUS_CARD)
        props(1:8) = cm(1:8)
      end subroutine umatgen_card

! One increment of one point, whose history variables lie `stride`
! apart.
      recursive subroutine umatgen_advance(props, hsv, stride, dt1, tt, &
     &  temper, element, sig, rejected)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_NO_TEMPERATURE = 14,            &
     &    STATUS_NO_GRADIENT = 15, STATE_COUNT = 22, NHV = 35,          &
     &    AT_ENERGY = 23, AT_DISSIPATION = 24, AT_TEMPERATURE = 25,     &
     &    AT_OLD_F = 26, AT_MARK = 35, STARTED = 777, SINGLE = 4
        integer :: stride
        integer(8) :: element
        real(8) :: props(*)
        real :: hsv(stride,*), dt1, tt, temper, sig(6)
        logical :: rejected
        real(8) :: state(STATE_COUNT), f0(9), f1(9), temp_fields0(1),   &
     &    temp_fields1(1), stress(6), tangent(6,6), dt, energy,         &
     &    dissipation, dt_ratio
        integer(4) :: status, want_tangent
        real(8), parameter :: LEAST_VOLUME = 0.02_8
        logical :: waiting
        logical :: may_warn
        logical, external :: umatgen_may_warn
        state = hsv(1,1:STATE_COUNT)
        f0 = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f0(1:9:4) = f0(1:9:4) + 1
        f1 = hsv(1,NHV+1:NHV+9)
        dt = dt1
        temp_fields0(1) = hsv(1,AT_TEMPERATURE)
        temp_fields1(1) = temper
        waiting = .false.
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
          if (abs(temper) <= 0) then
! Temperatures may not be in place yet at time 0.
            if (tt > 0) call umatgen_stop(STATUS_NO_TEMPERATURE)
            waiting = .true.
            dt = 0
            temp_fields1(1) = 330.0_8
          end if
          temp_fields0(1) = temp_fields1(1)
        end if
        want_tangent = 0
        dt_ratio = huge(dt_ratio)
! dt_ratio is the factor by which this increment could have been longer.
! It comes with the tangent.
        may_warn = umatgen_may_warn(element, tt, dt1)
        if (may_warn) want_tangent = 1
        call umatgen1_point(props, f0, f1, dt, temp_fields0(1),         &
     &    temp_fields1(1), state, want_tangent, stress, tangent, energy,&
     &    dissipation, dt_ratio, status)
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
        if (waiting) return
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
        integer(4), parameter :: LANES = 32, STATE_COUNT = 22, NHV = 35,&
     &    AT_ENERGY = 23, AT_DISSIPATION = 24, AT_TEMPERATURE = 25,     &
     &    AT_OLD_F = 26, AT_MARK = 35, STARTED = 777, SINGLE = 4
        integer :: m, stride
        real(8) :: props(*), stress(LANES,6)
        real :: hsv(stride,*), dt1(m), tt, temps(m)
        logical :: done
        real(8) :: state(LANES,STATE_COUNT), f0(LANES,9), f1(LANES,9),  &
     &    temp_fields0(LANES,1), temp_fields1(LANES,1), energy(LANES),  &
     &    dissipation(LANES), dt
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
          temp_fields0(1:LANES,1) = hsv(1:LANES,AT_TEMPERATURE)
          temp_fields1(1:LANES,1) = temps(1:LANES)
        else
          state(1:m,:) = hsv(1:m,1:STATE_COUNT)
          f0(1:m,:) = hsv(1:m,AT_OLD_F:AT_OLD_F+8)
          f0(1:m,1:9:4) = f0(1:m,1:9:4) + 1
          f1(1:m,:) = hsv(1:m,NHV+1:NHV+9)
          temp_fields0(1:m,1) = hsv(1:m,AT_TEMPERATURE)
          temp_fields1(1:m,1) = temps(1:m)
        end if
! Copies of the first point fill the block.
        do p = m + 1, LANES
          state(p,:) = state(1,:)
          f0(p,:) = f0(1,:)
          f1(p,:) = f1(1,:)
          temp_fields0(p,1) = temp_fields0(1,1)
          temp_fields1(p,1) = temp_fields1(1,1)
        end do
        call umatgen1_block(props, f0, f1, dt, temp_fields0(1,1),       &
     &    temp_fields1(1,1), state, stress, energy, dissipation, status)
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
        integer(4), parameter :: STATE_COUNT = 22, N1_NEWEST = 10,      &
     &    N2_NEWEST = 21, AT_TEMPERATURE = 25, AT_OLD_F = 26,           &
     &    AT_MARK = 35
        integer :: stride
        real(8) :: props(*)
        real :: hsv(stride,*), es(6,6)
        integer, parameter :: order(6) = [1, 2, 3, 4, 6, 5]
        real(8) :: state(STATE_COUNT), f(9), temp_fields0(1),           &
     &    temp_fields1(1), stress(6), tangent(6,6), energy, dissipation,&
     &    dt_ratio
        integer(4) :: status
        state = hsv(1,1:STATE_COUNT)
        state(N1_NEWEST) = 0
        state(N2_NEWEST) = 0
        f = hsv(1,AT_OLD_F:AT_OLD_F+8)
        f(1:9:4) = f(1:9:4) + 1
! Before the first increment there is no temperature. One at which the
! material is defined stands in.
        temp_fields0 = 0
        temp_fields0(1) = 330.0_8
        if (hsv(1,AT_MARK) > 0) temp_fields0(1) = hsv(1,AT_TEMPERATURE)
        temp_fields1 = temp_fields0
        call umatgen1_point(props, f, f, 0.0_8, temp_fields0(1),        &
     &    temp_fields1(1), state, 1_4, stress, tangent, energy,         &
     &    dissipation, dt_ratio, status)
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
     &    STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_CARD = 8, STATUS_ELEMENT = 10,                         &
     &    STATUS_NO_TEMPERATURE = 14, STATUS_NO_GRADIENT = 15,          &
     &    STATUS_RELEASE = 19, STATUS_COLD = 21
        integer(4) :: status
        character(215) :: reason
        reason = ' '
        if (status == STATUS_VOLUME) reason =                           &
     &    'det F is not positive. Take smaller increments, ' //         &
     &    'or improve the mesh'
        if (status == STATUS_NOT_FINITE) reason =                       &
     &    'the result is not finite. The strain may be ' //             &
     &    'beyond the range of the energy'
        if (status == STATUS_TEMPERATURE) reason =                      &
     &    'the absolute temperature is not positive. Give ' //          &
     &    'temperatures on the scale that the card states'
        if (status == STATUS_CONSTANTS) reason =                        &
     &    'a constant is out of bounds. The head of the ' //            &
     &    'source file lists the bounds'
        if (status == STATUS_RATE) reason =                             &
     &    'a rate is negative or undefined at this ' //                 &
     &    'temperature, these fields or this stress. ' //               &
     &    'Correct its formula or its constants, and check ' //         &
     &    'the fields'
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
        if (status == STATUS_NO_TEMPERATURE) reason =                   &
     &    'the material depends on temperature, but the ' //            &
     &    'model has none. It is exactly 0. Set ITHERM = 1,' //         &
     &    ' and add a thermal load. For 0 degrees, give ' // '1e-6'
        if (status == STATUS_NO_GRADIENT) reason =                      &
     &    'the routine gets no deformation gradient. The ' //           &
     &    'card needs IHYPER = 1, IORTHO = 0 and NHV = 35, ' //         &
     &    'and the history must start at zero'
        if (status == STATUS_RELEASE) reason =                          &
     &    'the arguments are not those of a supported ' //              &
     &    'element in the chosen release. See --release'
        if (status == STATUS_COLD) reason =                             &
     &    'the temperature is below 150 K, so the deck may ' //         &
     &    'be in degrees Celsius while the material takes ' //          &
     &    'it for kelvin. State absolute_zero in the ' //               &
     &    'material and build again: -273.15 for degrees ' //           &
     &    'Celsius, or 0 for cryogenic work'
        write(6,'(a,i0,2a)') ' *** Error in umat41: umatgen status ',   &
     &    status, ': ', trim(reason)
        flush(6)
        stop 1
      end subroutine umatgen_stop

! Add one panel to the `sums` of umatgen1_weights, by a rule of n = 3 or
! 7 nodes. It runs back from the share `age` of the step before its end.
! `alive` is the integrand g exp(-K).
      recursive subroutine umatgen1_panel(n, node, weight, running,     &
     &  columns, y, dt, age, width, sums, alive)
        implicit none
        real(8), parameter :: SERIES_LIMIT = 0.125_8
        real(8), parameter :: LARGEST_EXPONENT = 600.0_8
        integer(4), intent(in) :: n, columns
        real(8), intent(in) :: node(n), weight(n), running(n,n),        &
     &    y(2,2,n), dt, age, width
        real(8), intent(inout) :: sums(3,2), alive(n)
        real(8) :: survival(7), broken(7), born, added(3), x
        integer(4) :: column, i
        do column = 1, columns
          do i = 1, n
! The integral of k up to the node. Written out, since a loop of unknown
! length is slow.
            x = running(1,i)*y(1,column,1) + running(2,i)*y(1,column,2) &
     &        + running(3,i)*y(1,column,3)
            if (n == 7) x = x + (running(4,i)*y(1,column,4) + running(5,&
     &        i)*y(1,column,5) + running(6,i)*y(1,column,6) + running(7,&
     &        i)*y(1,column,7))
            broken(i) = dt*(sums(1,column) + width*x)
          end do
          added = 0
          do i = 1, n
            if (column == 1) then
              x = max(broken(i), dt*sums(1,1))
              if (x < SERIES_LIMIT) then
                survival(i) = 1 + x*x*(1.0_8/2 + x*x*(1.0_8/24 + x*x*   &
     &            (1.0_8/720 + x*x*(1.0_8/40320)))) - x*(1 + x*x*       &
     &            (1.0_8/6 + x*x*(1.0_8/120 + x*x*(1.0_8/5040))))
              else
                survival(i) = exp(-min(x, LARGEST_EXPONENT))
              end if
              alive(i) = y(2,1,i)*survival(i)
              born = alive(i)
            else
              born = y(2,column,i)*survival(i) - alive(i)*broken(i)
            end if
            added(1) = added(1) + weight(i)*y(1,column,i)
            added(2) = added(2) + weight(i)*born
            added(3) = added(3) + weight(i)*born*(age + width*node(i))
          end do
          sums(:,column) = sums(:,column) + width*added
        end do
      end subroutine umatgen1_panel

! The means over a step of k, of g exp(-K) and of g exp(-K) (1 - s),
! where K is the integral of k dt from s to the end. f gives k and g at
! s = given(1), and then their derivatives; given(2) is dt, and given(3)
! is 1 if the rates may have a kink. Three points do for a short, gentle
! ramp. Else panels of Lobatto's seven-point rule run back from the end,
! each as wide as its highest Legendre coefficients allow.
      recursive subroutine umatgen1_weights(f, values, count, props,    &
     &  given, means, status)
        implicit none
        integer(4), parameter :: STATUS_NOT_FINITE = 2
        real(8), parameter :: GENTLE_RAMP = 0.02_8
        real(8), parameter :: STRAIGHT_RAMP = 0.0001_8
        real(8), parameter :: TOLERANCE = 1e-07_8
        real(8), parameter :: PANEL_LIFETIMES = 2.5_8
        integer(4), parameter :: DEEPEST_DECAY = 40
        integer(4), parameter :: MOST_PANELS = 5000
        integer(4), parameter :: STEEP_RISE = 10
        real(8), parameter :: FIRST_SPAN = 1.4_8
        real(8), parameter :: STEEPEST_RISE = 1e-09_8
        real(8), parameter :: KINKED_RAMP = 1000.0_8
        real(8), parameter :: NARROWEST_PANEL = 1e-12_8
        real(8), parameter :: LITTLE = 1e-30_8
        real(8), parameter :: LEAST_ERROR = 1e-200_8
        real(8), parameter :: LEAST_MEAN = 1e-300_8
        external :: f
        integer(4), intent(in) :: values, count
        real(8), intent(in) :: props(*)
        real(8), intent(inout) :: given(*), means(count)
        integer(4), intent(out) :: status
        real(8), parameter :: node3(3) = [0.0_8, 0.5_8, 1.0_8]
        real(8), parameter :: weight3(3) = [0.16666666666666666_8,      &
     &    0.6666666666666666_8, 0.16666666666666666_8]
        real(8), parameter :: running3(9) = [0.0_8, 0.0_8, 0.0_8,       &
     &    0.20833333333333334_8, 0.3333333333333333_8,                  &
     &    -0.041666666666666664_8, 0.16666666666666666_8,               &
     &    0.6666666666666666_8, 0.16666666666666666_8]
        real(8), parameter :: node7(7) = [0.0_8, 0.08488805186071653_8, &
     &    0.2655756032646429_8, 0.5_8, 0.7344243967353571_8,            &
     &    0.9151119481392834_8, 1.0_8]
        real(8), parameter :: weight7(7) = [0.023809523809523808_8,     &
     &    0.13841302368078298_8, 0.2158726906049313_8,                  &
     &    0.2438095238095238_8, 0.2158726906049313_8,                   &
     &    0.13841302368078298_8, 0.023809523809523808_8]
        real(8), parameter :: running7(49) = [0.0_8, 0.0_8, 0.0_8,      &
     &    0.0_8, 0.0_8, 0.0_8, 0.0_8, 0.03284626432829265_8,            &
     &    0.05932289402755141_8, -0.010768594451189268_8,               &
     &    0.005597591780569777_8, -0.0034889299708074626_8,             &
     &    0.0022170965889145395_8, -0.0008382704426151044_8,            &
     &    0.018002223201815166_8, 0.15770113064168903_8,                &
     &    0.10235481204686192_8, -0.018478259273459044_8,               &
     &    0.009577580100741405_8, -0.005681864566224377_8,              &
     &    0.002099981113218786_8, 0.027529761904761904_8,               &
     &    0.12778825555983747_8, 0.23748565272164546_8,                 &
     &    0.1219047619047619_8, -0.02161296211671413_8,                 &
     &    0.010624768120945505_8, -0.003720238095238095_8,              &
     &    0.021709542696305022_8, 0.14409488824700736_8,                &
     &    0.20629511050418992_8, 0.26228778308298284_8,                 &
     &    0.1135178785580694_8, -0.01928810696090607_8,                 &
     &    0.0058073006077086434_8, 0.024647794252138915_8,              &
     &    0.13619592709186842_8, 0.21936162057573877_8,                 &
     &    0.23821193202895402_8, 0.22664128505612058_8,                 &
     &    0.07909012965323158_8, -0.009036740518768838_8,               &
     &    0.023809523809523808_8, 0.13841302368078298_8,                &
     &    0.2158726906049313_8, 0.2438095238095238_8,                   &
     &    0.2158726906049313_8, 0.13841302368078298_8,                  &
     &    0.023809523809523808_8]
        real(8), parameter :: fifth(7) = [-0.2619047619047619_8,        &
     &    0.5242660651521481_8, -0.36974277380392945_8, 0.0_8,          &
     &    0.36974277380392945_8, -0.5242660651521481_8,                 &
     &    0.2619047619047619_8]
        real(8), parameter :: sixth(7) = [0.14285714285714285_8,        &
     &    -0.34444119176359883_8, 0.4301554774778845_8,                 &
     &    -0.45714285714285713_8, 0.4301554774778845_8,                 &
     &    -0.34444119176359883_8, 0.14285714285714285_8]
        real(8) :: y(4,7), sums(6), v(7,2), whole(2), dt, age, width,   &
     &    next_width, depth, mean, tail, error
        integer(4) :: panel, i, k
        dt = given(2)
        means = 0
        sums = 0
        do i = 1, 3
          given(1) = 1 - node3(i)
          call f(props, given, y(1,i), status)
          if (status /= 0) return
        end do
        if (dt*y(1,2) <= GENTLE_RAMP .and. all(abs(y(1:2,1) - y(1:2,3)) &
     &    <= GENTLE_RAMP*y(1:2,2)) .and. all((1 + KINKED_RAMP*given(3))*&
     &    abs(y(1:2,1) + y(1:2,3) - 2*y(1:2,2)) <= STRAIGHT_RAMP*y(1:2, &
     &    2))) then
          call umatgen1_panel(3_4, node3, weight3, running3,            &
     &      count/values, y, dt, 0.0_8, 1.0_8, sums, v(1,2))
          means = sums(1:count)
          return
        end if
        y(:,4) = y(:,2)
        y(:,7) = y(:,3)
        whole = 0
        age = 0
! If k rises steeply to the end, a panel over the whole step would be
! tried in vain.
        next_width = 1
        if (y(1,1) > STEEP_RISE*y(1,2) .and. y(1,2) > STEEPEST_RISE*y(1,&
     &    1)) next_width = FIRST_SPAN/log(y(1,1)/y(1,2))
        do panel = 1, MOST_PANELS
! While some chains survive, a panel spans few lifetimes.
          depth = dt*means(1)
          width = min(next_width, 1 - age)
          if (depth < DEEPEST_DECAY) width = min(width, (PANEL_LIFETIMES&
     &      + depth/2)/(dt*y(1,1) + LITTLE))
          do i = 2, 7
            if (width >= 1 .and. mod(i, 3) == 1) cycle
            given(1) = max(1 - (age + width*node7(i)), 0.0_8)
            call f(props, given, y(1,i), status)
            if (status /= 0) return
          end do
          sums(1:count) = means
          call umatgen1_panel(7_4, node7, weight7, running7,            &
     &      count/values, y, dt, age, width, sums, v(1,2))
          v(:,1) = y(1,:)
          error = LITTLE
          do k = 1, 2
            mean = dot_product(weight7, v(:,k)) + LEAST_MEAN
            tail = max(abs(dot_product(sixth, v(:,k))),                 &
     &        abs(dot_product(fifth, v(:,k)))/10)
            whole(k) = max(whole(k), sums(k))
            error = max(error, width*tail*(tail/mean + 10*              &
     &        given(3))/(TOLERANCE*min(whole(k), means(k) + 1/(dt +     &
     &        LITTLE)) + LEAST_ERROR))
          end do
          if (error <= 1 .or. width <= NARROWEST_PANEL*age) then
            means = sums(1:count)
            if (width >= 1 - age) return
            age = age + width
            y(:,1) = y(:,7)
            next_width = max(next_width, width*min(0.9_8*error**        &
     &        (-1/13.0_8), 4.0_8))
          else
            next_width = width*max(0.8_8*error**(-1/13.0_8), 0.1_8)
          end if
        end do
        status = STATUS_NOT_FINITE
      end subroutine umatgen1_weights

! The rates of N1 at the share s of the step.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g
      recursive subroutine umatgen1_rates_N1(props, given, results,     &
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(2)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N1, rate_Ea_N1, T, k
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        k = rate_A_N1*exp(-500.0_8/4157*(rate_Ea_N1*(1/T)))
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
      end subroutine umatgen1_rates_N1

! The rates of N2 at the share s of the step.
!   props: the constants
!   given: s, dt, kinked, T_start, T_end
!   results: k, g
      recursive subroutine umatgen1_rates_N2(props, given, results,     &
     &  status)
        implicit none
        integer(4), parameter :: STATUS_RATE = 5
        real(8), intent(in) :: props(*), given(5)
        real(8), intent(inout) :: results(2)
        integer(4), intent(out) :: status
        real(8) :: s, T_start, T_end, rate_A_N2, rate_Ea_N2, T, k
        status = 0
! What is given
        s = given(1)
        T_start = given(4)
        T_end = given(5)
! The constants. N1 is network 1
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
! Chains break at the rate k and form at the rate g
        T = T_start*(1 - s) + s*T_end
        k = rate_A_N2*exp(-500.0_8/4157*(rate_Ea_N2*(1/T)))
        if (.not. (k >= 0)) then
          status = STATUS_RATE
          return
        end if
        results(1:2) = k
      end subroutine umatgen1_rates_N2

! One step of one point. If the status is not 0, stress and state are
! untouched.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   t0: temperature at the start, on the deck's scale
!   t1: temperature at the end
!   state: the state variables
!   want_tangent: 0 skips the tangent
!   stress: Cauchy stress
!   tangent: Jaumann rate of Kirchhoff stress over J, by strain
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
!   dt_ratio: with the tangent, the factor by which the step could grow
      recursive subroutine umatgen1_point(props, f0, f1, dt, t0, t1,    &
     &  state, want_tangent, stress, tangent, energy, dissipation,      &
     &  dt_ratio, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_COLD = 21, N1_NEWEST = 10, N1_ENERGY = 11,             &
     &    N2_NEWEST = 21, N2_ENERGY = 22
        real(8), parameter :: THIRD = 0.3333333333333333_8,             &
     &    SIXTH = 0.16666666666666666_8, NEAR_ZERO = 1e-100_8,          &
     &    NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(8), f0(3,3), f1(3,3), dt, t0, t1
        real(8), intent(inout) :: state(22), stress(6), tangent(6,6),   &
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
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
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
        real(8), parameter :: unit_H1_N1(6) = [1, 1, 1, 0, 0, 0]
        real(8) :: mu_N1, lam_N1, rate_A_N1, rate_Ea_N1, mu_N2, lam_N2
        real(8) :: rate_A_N2, rate_Ea_N2, T_start, T_end, inverse_T_end
        real(8) :: steady_k_N1, steady_k_N2, unramped, from_rates_N1(3)
        real(8) :: k_N1, alive_N1, aged_N1, from_rates_N2(3), k_N2
        real(8) :: alive_N2, aged_N2, cof_11, cof_12, cof_13, J, cof0_11
        real(8) :: cof0_12, cof0_13, J0, tanh_half_lnJ, v1, v2, lnJ
        real(8) :: J_m1, tanh_half_lnJ0, v3, v4, lnJ0, J0_m1
        real(8) :: function2_N1, function3_N1, function2_N2
        real(8) :: function3_N2, x_N1, v5, v6, late_N1, m_N1, v7, e_N1
        real(8) :: v8, m_N1_v2, early_N1, w0_N1, w1_N1, x_N2, v9, v10
        real(8) :: late_N2, m_N2, v11, e_N2, v12, m_N2_v2, early_N2
        real(8) :: w0_N2, w1_N2, cof0_21, cof0_22, cof0_23, cof0_31
        real(8) :: cof0_32, cof0_33, C_11, C_22, C_33, C_12, C_13, C_23
        real(8) :: twice_C_12, twice_C_13, twice_C_23, born_N1
        real(8) :: born_H1_N1, adjC0(6), H1_N1(6), born_H2_N1, H2_N1
        real(8) :: born_H3_N1, H3_N1, born_REST_N1, REST_N1, born_N2
        real(8) :: born_H1_N2, H1_N2(6), born_H2_N2, H2_N2, born_H3_N2
        real(8) :: H3_N2, born_REST_N2, REST_N2, c_H1_N1, c_H1_N2
        real(8) :: H1_N1_sum(6), H1C_N1_sum, value_H1_N2, BG_11, BG_12
        real(8) :: BG_13, BG_21, BG_22, BG_23, BG_31, BG_32, BG_33
        real(8) :: BGB_11, BGB_22, BGB_33, BGB_12, BGB_13, BGB_23
        real(8) :: two_over_J, Sfactor_H1_N1_sum, BSB_11, BSB_22, BSB_33
        real(8) :: BSB_12, BSB_13, BSB_23, dfunction2_N1_dlnJ
        real(8) :: dfunction2_N2_dlnJ, mean, sigma_11, sigma_22
        real(8) :: sigma_33, energy_N1, energy_N2
        real(8) :: dissipated_fraction_N1, dissipated_fraction_N2, C0_33
        real(8) :: change_C_33, C0_11, change_C_11, C0_22, change_C_22
        real(8) :: C0_23, change_C_23, C0_12, change_C_12, C0_13
        real(8) :: change_C_13, v13, trace_step, v14, v15, I2_step
        real(8) :: shear_step, v16, v17, drift_N1, lag_N1, error_N1, v18
        real(8) :: v19, drift_N2, lag_N2, error_N2, v20, v21, dilatation
        real(8) :: bulk_N1, bulk_N2, step_bulk, step_shear, stress_size
        real(8) :: v22, error, Dshape_11_11, Dshape_22_22, Dshape_33_33
        real(8) :: half_bulk, passed(5)
        external :: umatgen1_rates_N1
        external :: umatgen1_rates_N2
        status = 0
! The constants. N1 is network 1
        mu_N1 = props(1)
        lam_N1 = props(2)
        rate_A_N1 = props(3)
        rate_Ea_N1 = props(4)
        mu_N2 = props(5)
        lam_N2 = props(6)
        rate_A_N2 = props(7)
        rate_Ea_N2 = props(8)
        if (.not. (mu_N1 > 0 .and. rate_A_N1 >= 0 .and. rate_Ea_N1 >= 0 &
     &    .and. mu_N2 > 0 .and. rate_A_N2 >= 0 .and. rate_Ea_N2 >= 0))  &
     &    then
          status = STATUS_CONSTANTS
          return
        end if
! The absolute temperature, and the fields
        T_start = t0
        T_end = t1
        if (.not. (T_start > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_start >= 150)) then
          status = STATUS_COLD
          return
        end if
        if (.not. (T_end > 0)) then
          status = STATUS_TEMPERATURE
          return
        end if
        if (.not. (T_end >= 150)) then
          status = STATUS_COLD
          return
        end if
! Time runs forwards
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
        inverse_T_end = 1/T_end
        steady_k_N1 = rate_A_N1*exp(-500.0_8/4157*(rate_Ea_N1*          &
     &    inverse_T_end))
        steady_k_N2 = rate_A_N2*exp(-500.0_8/4157*(rate_Ea_N2*          &
     &    inverse_T_end))
        unramped = 1e-300_8 - abs(T_end - T_start)
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N1, 3_4, 3_4, props,     &
     &      passed, from_rates_N1, status)
          if (status /= 0) return
          k_N1 = from_rates_N1(1)
          alive_N1 = from_rates_N1(2)
          aged_N1 = from_rates_N1(3)
        else
          k_N1 = steady_k_N1
          alive_N1 = 0
          aged_N1 = 0
        end if
        if (.not. (k_N1 >= 0)) then
          status = STATUS_RATE
          return
        end if
        if (unramped < 0) then
          passed(1:5) = [0.0_8, dt, 0.0_8, T_start, T_end]
          call umatgen1_weights(umatgen1_rates_N2, 3_4, 3_4, props,     &
     &      passed, from_rates_N2, status)
          if (status /= 0) return
          k_N2 = from_rates_N2(1)
          alive_N2 = from_rates_N2(2)
          aged_N2 = from_rates_N2(3)
        else
          k_N2 = steady_k_N2
          alive_N2 = 0
          aged_N2 = 0
        end if
        if (.not. (k_N2 >= 0)) then
          status = STATUS_RATE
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
          tanh_half_lnJ = (J - 1)*(1/(1 + J))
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
        J0_m1 = 1/J0
        function2_N1 = 0.5_8*lam_N1*(lnJ*lnJ) - (1.5_8*mu_N1 + mu_N1*   &
     &    lnJ)
        function3_N1 = mu_N1 - lam_N1*lnJ
        function2_N2 = 0.5_8*lam_N2*(lnJ*lnJ) - (1.5_8*mu_N2 + mu_N2*   &
     &    lnJ)
        function3_N2 = mu_N2 - lam_N2*lnJ
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N1 = dt*k_N1
        if (x_N1 < SMALL_X) then
          v5 = x_N1*x_N1*(x_N1*x_N1)
          v6 = 0.5_8 - SIXTH*x_N1 + (1.0_8/24 - 1.0_8/120*x_N1)*(x_N1*  &
     &      x_N1) + (1.0_8/720 - 1.0_8/5040*x_N1 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N1)*(x_N1*x_N1))*v5
          late_N1 = v6 + 1.0_8/3628800*(v5*v5)
          m_N1 = 1 - x_N1*late_N1
          e_N1 = 1 - x_N1*m_N1
          early_N1 = m_N1 - late_N1
        else
          v7 = merge(x_N1, LARGEST_X, x_N1 < LARGEST_X)
          e_N1 = exp(-v7)
          v8 = 1/(NEAR_ZERO + x_N1)
          m_N1_v2 = v8*(1 - e_N1)
          early_N1 = v8*(m_N1_v2 - e_N1)
          late_N1 = v8*(1 - m_N1_v2)
        end if
        if (unramped < 0) then
          w0_N1 = dt*aged_N1
          w1_N1 = dt*alive_N1 - dt*aged_N1
        else
          w0_N1 = dt*steady_k_N1*early_N1
          w1_N1 = dt*steady_k_N1*late_N1
        end if
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
        x_N2 = dt*k_N2
        if (x_N2 < SMALL_X) then
          v9 = x_N2*x_N2*(x_N2*x_N2)
          v10 = 0.5_8 - SIXTH*x_N2 + (1.0_8/24 - 1.0_8/120*x_N2)*(x_N2* &
     &      x_N2) + (1.0_8/720 - 1.0_8/5040*x_N2 + (1.0_8/40320 -       &
     &      1.0_8/362880*x_N2)*(x_N2*x_N2))*v9
          late_N2 = v10 + 1.0_8/3628800*(v9*v9)
          m_N2 = 1 - x_N2*late_N2
          e_N2 = 1 - x_N2*m_N2
          early_N2 = m_N2 - late_N2
        else
          v11 = merge(x_N2, LARGEST_X, x_N2 < LARGEST_X)
          e_N2 = exp(-v11)
          v12 = 1/(NEAR_ZERO + x_N2)
          m_N2_v2 = v12*(1 - e_N2)
          early_N2 = v12*(m_N2_v2 - e_N2)
          late_N2 = v12*(1 - m_N2_v2)
        end if
        if (unramped < 0) then
          w0_N2 = dt*aged_N2
          w1_N2 = dt*alive_N2 - dt*aged_N2
        else
          w0_N2 = dt*steady_k_N2*early_N2
          w1_N2 = dt*steady_k_N2*late_N2
        end if
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
        cof0_21 = f0(1,3)*f0(3,2) - f0(1,2)*f0(3,3)
        cof0_22 = f0(1,1)*f0(3,3) - f0(1,3)*f0(3,1)
        cof0_23 = f0(1,2)*f0(3,1) - f0(1,1)*f0(3,2)
        cof0_31 = f0(1,2)*f0(2,3) - f0(1,3)*f0(2,2)
        cof0_32 = f0(1,3)*f0(2,1) - f0(1,1)*f0(2,3)
        cof0_33 = f0(1,1)*f0(2,2) - f0(1,2)*f0(2,1)
! C = F^T F
        C_11 = f1(3,1)*f1(3,1) + (f1(1,1)*f1(1,1) + f1(2,1)*f1(2,1))
        C_22 = f1(3,2)*f1(3,2) + (f1(1,2)*f1(1,2) + f1(2,2)*f1(2,2))
        C_33 = f1(3,3)*f1(3,3) + (f1(1,3)*f1(1,3) + f1(2,3)*f1(2,3))
        C_12 = f1(3,1)*f1(3,2) + (f1(1,1)*f1(1,2) + f1(2,1)*f1(2,2))
        C_13 = f1(3,1)*f1(3,3) + (f1(1,1)*f1(1,3) + f1(2,1)*f1(2,3))
        C_23 = f1(3,2)*f1(3,3) + (f1(1,2)*f1(1,3) + f1(2,2)*f1(2,3))
        twice_C_12 = 2*C_12
        twice_C_13 = 2*C_13
        twice_C_23 = 2*C_23
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N1 = w0_N1 + state(N1_NEWEST)*e_N1
        born_H1_N1 = J0_m1*born_N1
        adjC0(1) = cof0_31*cof0_31 + (cof0_11*cof0_11 + cof0_21*cof0_21)
        adjC0(2) = cof0_32*cof0_32 + (cof0_12*cof0_12 + cof0_22*cof0_22)
        adjC0(3) = cof0_33*cof0_33 + (cof0_13*cof0_13 + cof0_23*cof0_23)
        adjC0(4) = cof0_31*cof0_32 + (cof0_11*cof0_12 + cof0_21*cof0_22)
        adjC0(5) = cof0_31*cof0_33 + (cof0_11*cof0_13 + cof0_21*cof0_23)
        adjC0(6) = cof0_32*cof0_33 + (cof0_12*cof0_13 + cof0_22*cof0_23)
!GCC$ unroll 3
        do p = 1, 6
          H1_N1(p) = e_N1*(state(p) + unit_H1_N1(p)) + born_H1_N1*      &
     &      adjC0(p)
        end do
        born_H2_N1 = J0*born_N1
        H2_N1 = born_H2_N1 + e_N1*(1 + state(7))
        born_H3_N1 = J0*lnJ0*born_N1
        H3_N1 = born_H3_N1 + e_N1*state(8)
        born_REST_N1 = 0.5_8*lam_N1*(lnJ0*(J0*lnJ0))*born_N1
        REST_N1 = born_REST_N1 + e_N1*state(9)
! History of N2: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
        born_N2 = w0_N2 + state(N2_NEWEST)*e_N2
        born_H1_N2 = J0_m1*born_N2
!GCC$ unroll 3
        do p = 1, 6
          H1_N2(p) = e_N2*(unit_H1_N1(p) + state(p+11)) + adjC0(p)*     &
     &      born_H1_N2
        end do
        born_H2_N2 = J0*born_N2
        H2_N2 = born_H2_N2 + e_N2*(1 + state(18))
        born_H3_N2 = J0*lnJ0*born_N2
        H3_N2 = born_H3_N2 + e_N2*state(19)
        born_REST_N2 = lnJ0*(J0*lnJ0)*(0.5_8*lam_N2)*born_N2
        REST_N2 = born_REST_N2 + e_N2*state(20)
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
        c_H1_N1 = 0.5_8*mu_N1
        c_H1_N2 = 0.5_8*mu_N2
!GCC$ unroll 3
        do p = 1, 6
          H1_N1_sum(p) = H1_N1(p)*c_H1_N1 + H1_N2(p)*c_H1_N2
        end do
        H1C_N1_sum = H1_N1_sum(5)*twice_C_13 + H1_N1_sum(6)*twice_C_23 +&
     &    (H1_N1_sum(1)*C_11 + H1_N1_sum(2)*C_22 + (H1_N1_sum(3)*C_33 + &
     &    H1_N1_sum(4)*twice_C_12))
        value_H1_N2 = c_H1_N2*(H1_N2(5)*twice_C_13 + H1_N2(6)*twice_C_23&
     &    + (H1_N2(1)*C_11 + H1_N2(2)*C_22 + (H1_N2(3)*C_33 + H1_N2(4)* &
     &    twice_C_12)))
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J
        BG_11 = f1(1,3)*H1_N1_sum(5) + (f1(1,1)*H1_N1_sum(1) + f1(1,2)* &
     &    H1_N1_sum(4))
        BG_12 = f1(1,3)*H1_N1_sum(6) + (f1(1,1)*H1_N1_sum(4) + f1(1,2)* &
     &    H1_N1_sum(2))
        BG_13 = f1(1,3)*H1_N1_sum(3) + (f1(1,1)*H1_N1_sum(5) + f1(1,2)* &
     &    H1_N1_sum(6))
        BG_21 = f1(2,3)*H1_N1_sum(5) + (f1(2,1)*H1_N1_sum(1) + f1(2,2)* &
     &    H1_N1_sum(4))
        BG_22 = f1(2,3)*H1_N1_sum(6) + (f1(2,1)*H1_N1_sum(4) + f1(2,2)* &
     &    H1_N1_sum(2))
        BG_23 = f1(2,3)*H1_N1_sum(3) + (f1(2,1)*H1_N1_sum(5) + f1(2,2)* &
     &    H1_N1_sum(6))
        BG_31 = f1(3,3)*H1_N1_sum(5) + (f1(3,1)*H1_N1_sum(1) + f1(3,2)* &
     &    H1_N1_sum(4))
        BG_32 = f1(3,3)*H1_N1_sum(6) + (f1(3,1)*H1_N1_sum(4) + f1(3,2)* &
     &    H1_N1_sum(2))
        BG_33 = f1(3,3)*H1_N1_sum(3) + (f1(3,1)*H1_N1_sum(5) + f1(3,2)* &
     &    H1_N1_sum(6))
        BGB_11 = f1(1,3)*BG_13 + (f1(1,1)*BG_11 + f1(1,2)*BG_12)
        BGB_22 = f1(2,3)*BG_23 + (f1(2,1)*BG_21 + f1(2,2)*BG_22)
        BGB_33 = f1(3,3)*BG_33 + (f1(3,1)*BG_31 + f1(3,2)*BG_32)
        BGB_12 = f1(2,3)*BG_13 + (f1(2,1)*BG_11 + f1(2,2)*BG_12)
        BGB_13 = f1(3,3)*BG_13 + (f1(3,1)*BG_11 + f1(3,2)*BG_12)
        BGB_23 = f1(3,3)*BG_23 + (f1(3,1)*BG_21 + f1(3,2)*BG_22)
        two_over_J = 2*J_m1
        Sfactor_H1_N1_sum = two_over_J
        BSB_11 = Sfactor_H1_N1_sum*BGB_11
        BSB_22 = Sfactor_H1_N1_sum*BGB_22
        BSB_33 = Sfactor_H1_N1_sum*BGB_33
        BSB_12 = Sfactor_H1_N1_sum*BGB_12
        BSB_13 = Sfactor_H1_N1_sum*BGB_13
        BSB_23 = Sfactor_H1_N1_sum*BGB_23
        dfunction2_N1_dlnJ = 0.5_8*lam_N1*(2*lnJ) - mu_N1
        dfunction2_N2_dlnJ = 0.5_8*lam_N2*(2*lnJ) - mu_N2
        mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*  &
     &    dfunction2_N2_dlnJ - lam_N2*H3_N2))
        sigma_11 = BSB_11 + mean
        sigma_22 = BSB_22 + mean
        sigma_33 = BSB_33 + mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
        energy_N1 = H1C_N1_sum - value_H1_N2 + H2_N1*function2_N1 +     &
     &    (REST_N1 + H3_N1*function3_N1)
        energy_N2 = value_H1_N2 + H2_N2*function2_N2 + (REST_N2 + H3_N2*&
     &    function3_N2)
        energy = energy_N1 + energy_N2
        dissipated_fraction_N1 = x_N1*(early_N1 + late_N1)*(1/(1 +      &
     &    e_N1))
        dissipated_fraction_N2 = x_N2*(early_N2 + late_N2)*(1/(1 +      &
     &    e_N2))
        dissipation = dissipated_fraction_N1*(energy_N1 +               &
     &    state(N1_ENERGY)) + dissipated_fraction_N2*(energy_N2 +       &
     &    state(N2_ENERGY))
! A sum is finite only if each of its terms is
        if (.not. (abs(w1_N1 + w1_N2 + (sigma_11 + sigma_22 + (BSB_12 + &
     &    sigma_33) + (BSB_13 + BSB_23 + (energy + dissipation)))) <    &
     &    NEAR_OVERFLOW)) then
          status = STATUS_NOT_FINITE
          return
        end if
        if (want_tangent /= 0) then
! Accuracy: the error of the stress, from the strain of the step and
! from the change of the rates within it, over the stress. From that,
! the factor by which the step could grow
          if (SHORT_STEP < x_N1 + w1_N1 + (x_N2 + w1_N2)) then
            C0_33 = f0(3,3)*f0(3,3) + (f0(1,3)*f0(1,3) + f0(2,3)*f0(2,  &
     &        3))
            change_C_33 = C_33 - C0_33
            C0_11 = f0(3,1)*f0(3,1) + (f0(1,1)*f0(1,1) + f0(2,1)*f0(2,  &
     &        1))
            change_C_11 = C_11 - C0_11
            C0_22 = f0(3,2)*f0(3,2) + (f0(1,2)*f0(1,2) + f0(2,2)*f0(2,  &
     &        2))
            change_C_22 = C_22 - C0_22
            C0_23 = f0(3,2)*f0(3,3) + (f0(1,2)*f0(1,3) + f0(2,2)*f0(2,  &
     &        3))
            change_C_23 = C_23 - C0_23
            C0_12 = f0(3,1)*f0(3,2) + (f0(1,1)*f0(1,2) + f0(2,1)*f0(2,  &
     &        2))
            change_C_12 = C_12 - C0_12
            C0_13 = f0(3,1)*f0(3,3) + (f0(1,1)*f0(1,3) + f0(2,1)*f0(2,  &
     &        3))
            change_C_13 = C_13 - C0_13
            v13 = 1/(J0*J0)
            trace_step = (adjC0(3)*change_C_33 + (adjC0(1)*change_C_11 +&
     &        adjC0(2)*change_C_22) + 2*(adjC0(6)*change_C_23 +         &
     &        (adjC0(4)*change_C_12 + adjC0(5)*change_C_13)))*v13
            v14 = C0_33*(change_C_11*change_C_22 - change_C_12*         &
     &        change_C_12) + (C0_11*(change_C_22*change_C_33 -          &
     &        change_C_23*change_C_23) + C0_22*(change_C_11*change_C_33 &
     &        - change_C_13*change_C_13))
            v15 = C0_23*(change_C_12*change_C_13 - change_C_11*         &
     &        change_C_23) + (C0_12*(change_C_13*change_C_23 -          &
     &        change_C_33*change_C_12) + C0_13*(change_C_12*change_C_23 &
     &        - change_C_22*change_C_13))
            I2_step = v13*(v14 + 2*v15)
            shear_step = sqrt(abs(SIXTH*(trace_step*trace_step) - 0.5_8*&
     &        I2_step))
            v16 = w0_N1*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
            v17 = abs(abs(x_N1) - abs(dt*steady_k_N1))*(1/((1 +         &
     &        abs(x_N1))*(1 + abs(dt*steady_k_N1))))
            drift_N1 = v17*(SIXTH + 5.0_8/6*dissipated_fraction_N1)
            lag_N1 = shear_step*v16 + shear_step*drift_N1
            error_N1 = lag_N1*(2*abs(mu_N1))
            v18 = w0_N2*(SIXTH + 5.0_8/6*dissipated_fraction_N2)
            v19 = abs(abs(x_N2) - abs(dt*steady_k_N2))*(1/((1 +         &
     &        abs(x_N2))*(1 + abs(dt*steady_k_N2))))
            drift_N2 = v19*(SIXTH + 5.0_8/6*dissipated_fraction_N2)
            lag_N2 = shear_step*v18 + shear_step*drift_N2
            error_N2 = lag_N2*(2*abs(mu_N2))
            v20 = THIRD*(sigma_33 + (sigma_11 + sigma_22))
            v21 = (sigma_33 - v20)*(sigma_33 - v20) + ((sigma_11 - v20)*&
     &        (sigma_11 - v20) + (sigma_22 - v20)*(sigma_22 - v20)) + 2*&
     &        (BSB_23*BSB_23 + (BSB_12*BSB_12 + BSB_13*BSB_13))
            dilatation = abs(J*J0_m1 - 1)
            bulk_N1 = lam_N1 + 2.0_8/3*mu_N1
            bulk_N2 = lam_N2 + 2.0_8/3*mu_N2
            step_bulk = abs(bulk_N1*(e_N1 + w0_N1 + LEAST_SHARE)) +     &
     &        abs(bulk_N2*(LEAST_SHARE + (e_N2 + w0_N2)))
            step_shear = abs(mu_N1*(e_N1 + w0_N1 + LEAST_SHARE)) +      &
     &        abs(mu_N2*(LEAST_SHARE + (e_N2 + w0_N2)))
            stress_size = NEAR_ZERO + (sqrt(v21) + dilatation*step_bulk &
     &        + step_shear*(2*LEAST_STRAIN))
            v22 = (abs(bulk_N1)*(dilatation*v16 + dilatation*drift_N1) +&
     &        abs(bulk_N2)*(dilatation*v18 + dilatation*drift_N2))*     &
     &        (1/(stress_size + THIRD*abs(sigma_33 + (sigma_11 +        &
     &        sigma_22))))
            error = (error_N1 + error_N2)*(1/stress_size) + v22
            dt_ratio = GROSS_ERROR*(1/(error + 1/LARGEST_RATIO*         &
     &        GROSS_ERROR))
          else
            dt_ratio = LARGEST_RATIO
          end if
! Tangent at a fixed L: Dshape = those parts + the Jaumann terms (s I +
! I s) of s = B S B^T
          Dshape_11_11 = 2*BSB_11
          Dshape_22_22 = 2*BSB_22
          Dshape_33_33 = 2*BSB_33
          tangent(4,4) = 0.5_8*BSB_11 + 0.5_8*BSB_22
          tangent(5,4) = 0.5_8*BSB_23
          tangent(6,4) = 0.5_8*BSB_13
          tangent(5,5) = 0.5_8*BSB_11 + 0.5_8*BSB_33
          tangent(6,5) = 0.5_8*BSB_12
          tangent(6,6) = 0.5_8*BSB_22 + 0.5_8*BSB_33
! Tangent, with the change of volume: D = Dshape + q I + I q, with q = B
! dS/dL B^T + I/(2 J) d2W/dL2
          half_bulk = (lam_N1*H2_N1 + lam_N2*H2_N2)*(0.5_8*J_m1)
          tangent(1,1) = half_bulk + (Dshape_11_11 + half_bulk)
          tangent(2,1) = half_bulk + half_bulk
          tangent(2,2) = half_bulk + (Dshape_22_22 + half_bulk)
          tangent(3,3) = half_bulk + (Dshape_33_33 + half_bulk)
! The whole tangent
          tangent(3:6,1) = [tangent(2,1), BSB_12, BSB_13, 0.0_8]
          tangent(1,2) = tangent(2,1)
          tangent(3:6,2) = [tangent(2,1), BSB_12, 0.0_8, BSB_23]
          tangent(1:2,3) = tangent(2,1)
          tangent(4:6,3) = [0.0_8, BSB_13, BSB_23]
          tangent(1:3,4) = [BSB_12, BSB_12, 0.0_8]
          tangent(1:4,5) = [BSB_13, 0.0_8, BSB_13, tangent(5,4)]
          tangent(1:5,6) = [0.0_8, BSB_23, BSB_23, tangent(6,4),        &
     &      tangent(6,5)]
! A sum is finite only if each of its terms is
          if (.not. (abs(tangent(5,5) + tangent(6,6) + (tangent(1,1) +  &
     &      tangent(2,2) + (tangent(4,4) + tangent(3,3)))) <            &
     &      NEAR_OVERFLOW)) then
            status = STATUS_NOT_FINITE
            return
          end if
        end if
! Results. Nothing below can fail
!GCC$ unroll 3
        do p = 1, 6
          state(p) = H1_N1(p) - unit_H1_N1(p)
        end do
        state(7) = H2_N1 - 1
        state(8) = H3_N1
        state(9) = REST_N1
!GCC$ unroll 3
        do p = 1, 6
          state(p+11) = H1_N2(p) - unit_H1_N1(p)
        end do
        state(18) = H2_N2 - 1
        state(19) = H3_N2
        state(20) = REST_N2
        stress(1) = sigma_11
        stress(2) = sigma_22
        stress(3) = sigma_33
        stress(4) = BSB_12
        stress(5) = BSB_13
        stress(6) = BSB_23
        state(N1_NEWEST) = w1_N1
        state(N1_ENERGY) = energy_N1
        state(N2_NEWEST) = w1_N2
        state(N2_ENERGY) = energy_N2
      end subroutine umatgen1_point

! One step of a block of points. If the status is not 0, a point failed
! and no result is valid.
!   props: the constants
!   f0: deformation gradient at the start of the step
!   f1: deformation gradient at its end
!   dt: time increment
!   t0: temperature at the start, on the deck's scale
!   t1: temperature at the end
!   state: the state variables
!   stress: Cauchy stress
!   energy: stored energy per original volume
!   dissipation: the step's dissipation per original volume
      recursive subroutine umatgen1_block(props, f0, f1, dt, t0, t1,    &
     &  state, stress, energy, dissipation, status)
        implicit none
        integer(4), parameter :: STATUS_VOLUME = 1,                     &
     &    STATUS_NOT_FINITE = 2, STATUS_TEMPERATURE = 3,                &
     &    STATUS_CONSTANTS = 4, STATUS_RATE = 5, STATUS_TIME = 6,       &
     &    STATUS_COLD = 21, LANES = 32, N1_NEWEST = 10, N1_ENERGY = 11, &
     &    N2_NEWEST = 21, N2_ENERGY = 22
        real(8), parameter :: SIXTH = 0.16666666666666666_8,            &
     &    NEAR_ZERO = 1e-100_8, NEAR_OVERFLOW = 1e+300_8
        real(8), intent(in) :: props(8), f0(LANES,3,3), f1(LANES,3,3),  &
     &    dt, t0(LANES), t1(LANES)
        real(8), intent(inout) :: state(LANES,22), stress(LANES,6),     &
     &    energy(LANES), dissipation(LANES)
        integer(4), intent(out) :: status
        integer(4) :: p
! Below this x the quotients of the weights lose digits
        real(8), parameter :: SMALL_X = 0.125_8
! x is cut off here, so that exp(-x) cannot underflow
        real(8), parameter :: LARGEST_X = 200.0_8
        real(8) :: mu_N1, rate_A_N1, rate_Ea_N1, mu_N2, rate_A_N2
        real(8) :: rate_Ea_N2, inverse_T_end(LANES), v1(LANES)
        real(8) :: unramped(LANES), v2(LANES), from_rates_N1(3)
        real(8) :: v3(LANES), v4(LANES), v5(LANES), steady_k_N1(LANES)
        real(8) :: v6, v7(LANES), v8(LANES), k_N1(LANES), v9(LANES)
        real(8) :: v10(LANES), from_rates_N2(3), v11(LANES), v12(LANES)
        real(8) :: v13(LANES), steady_k_N2(LANES), k_N2(LANES), cof_11
        real(8) :: cof_12, cof_13, J(LANES), cof0_11(LANES)
        real(8) :: cof0_12(LANES), cof0_13(LANES), J0(LANES)
        real(8) :: x_N1(LANES), x_N2(LANES), v14, v15(LANES), v16
        real(8) :: v17(LANES), lnJ(LANES), lnJ0(LANES), v18(LANES)
        real(8) :: v19(LANES), lam_N1, v20, lam_N2, v21, v22, v23
        real(8) :: c_H1_N1, c_H1_N2, J_m1, J0_m1, v24, function2_N1
        real(8) :: function3_N1, function2_N2, function3_N2, v25, v26
        real(8) :: v27, v28, v29, v30, v31, v32, m_N1, e_N1, v33
        real(8) :: m_N1_v2, early_N1, late_N1, aged_N1, v34, v35, w0_N1
        real(8) :: alive_N1, w1_N1, v36, v37, v38, v39, v40, v41, v42
        real(8) :: v43, m_N2, e_N2, v44, m_N2_v2, early_N2, late_N2
        real(8) :: aged_N2, v45, v46, w0_N2, alive_N2, w1_N2, cof0_21
        real(8) :: cof0_22, cof0_23, cof0_31, cof0_32, cof0_33, adjC0_11
        real(8) :: adjC0_22, adjC0_33, adjC0_12, adjC0_13, adjC0_23
        real(8) :: C_11, C_22, C_33, C_12, C_13, C_23, twice_C_12
        real(8) :: twice_C_13, twice_C_23, born_N1, born_H1_N1, H1_N1_11
        real(8) :: H1_N1_22, H1_N1_33, H1_N1_12, H1_N1_13, H1_N1_23
        real(8) :: born_H2_N1, H2_N1, v47, born_H3_N1, H3_N1, v48
        real(8) :: born_REST_N1, REST_N1, born_N2, born_H1_N2, H1_N2_11
        real(8) :: H1_N2_22, H1_N2_33, H1_N2_12, H1_N2_13, H1_N2_23
        real(8) :: born_H2_N2, H2_N2, born_H3_N2, H3_N2, born_REST_N2
        real(8) :: REST_N2, H1_N1_sum_11, H1_N1_sum_22, H1_N1_sum_33
        real(8) :: H1_N1_sum_12, H1_N1_sum_13, H1_N1_sum_23, H1C_N1_sum
        real(8) :: value_H1_N2, BG_11, BG_12, BG_13, BG_21, BG_22, BG_23
        real(8) :: BG_31, BG_32, BG_33, BGB_11, BGB_22, BGB_33, BGB_12
        real(8) :: BGB_13, BGB_23, two_over_J, Sfactor_H1_N1_sum, BSB_11
        real(8) :: BSB_22, BSB_33, BSB_12, BSB_13, BSB_23, v49
        real(8) :: dfunction2_N1_dlnJ, dfunction2_N2_dlnJ, mean
        real(8) :: sigma_11, sigma_22, sigma_33, energy_N1, energy_N2
        real(8) :: total_energy, dissipated_fraction_N1
        real(8) :: dissipated_fraction_N2, total_dissipation, v50(LANES)
        real(8) :: passed(5)
        external :: umatgen1_rates_N1
        external :: umatgen1_rates_N2
        status = 0
        mu_N1 = props(1)
        if (.not. (mu_N1 > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_A_N1 = props(3)
        if (.not. (rate_A_N1 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_Ea_N1 = props(4)
        if (.not. (rate_Ea_N1 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        mu_N2 = props(5)
        if (.not. (mu_N2 > 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_A_N2 = props(7)
        if (.not. (rate_A_N2 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        rate_Ea_N2 = props(8)
        if (.not. (rate_Ea_N2 >= 0)) then
          status = STATUS_CONSTANTS
          return
        end if
        do p = 1, LANES
          if (.not. (t0(p) > 0)) status = STATUS_TEMPERATURE
        end do
        if (status /= 0) return
        do p = 1, LANES
          if (.not. (t0(p) >= 150)) status = STATUS_COLD
        end do
        if (status /= 0) return
        do p = 1, LANES
          if (.not. (t1(p) > 0)) status = STATUS_TEMPERATURE
        end do
        if (status /= 0) return
        do p = 1, LANES
          if (.not. (t1(p) >= 150)) status = STATUS_COLD
        end do
        if (status /= 0) return
        if (.not. (dt >= 0)) then
          status = STATUS_TIME
          return
        end if
        do p = 1, LANES
          inverse_T_end(p) = 1/t1(p)
          v1(p) = -500.0_8/4157*(rate_Ea_N1*inverse_T_end(p))
          unramped(p) = 1e-300_8 - abs(t1(p) - t0(p))
        end do
        call umatgen_exp(v1, v2)
        do p = 1, LANES
          if (unramped(p) < 0) then
            passed(1:5) = [0.0_8, dt, 0.0_8, t0(p), t1(p)]
            call umatgen1_weights(umatgen1_rates_N1, 3_4, 3_4, props,   &
     &        passed, from_rates_N1, status)
            if (status /= 0) return
            v3(p) = from_rates_N1(3)
            v4(p) = from_rates_N1(2)
            v5(p) = from_rates_N1(1)
          else
            v3(p) = 0
            v4(p) = 0
            v5(p) = 0
          end if
        end do
        do p = 1, LANES
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
          steady_k_N1(p) = rate_A_N1*v2(p)
          v6 = sign(0.5_8, unramped(p))
          v7(p) = 0.5_8 - v6
          v8(p) = 0.5_8 + v6
          k_N1(p) = v5(p)*v7(p) + steady_k_N1(p)*v8(p)
        end do
        do p = 1, LANES
          if (.not. (k_N1(p) >= 0)) status = STATUS_RATE
        end do
        if (status /= 0) return
        do p = 1, LANES
          v9(p) = -500.0_8/4157*(rate_Ea_N2*inverse_T_end(p))
        end do
        call umatgen_exp(v9, v10)
        do p = 1, LANES
          if (unramped(p) < 0) then
            passed(1:5) = [0.0_8, dt, 0.0_8, t0(p), t1(p)]
            call umatgen1_weights(umatgen1_rates_N2, 3_4, 3_4, props,   &
     &        passed, from_rates_N2, status)
            if (status /= 0) return
            v11(p) = from_rates_N2(3)
            v12(p) = from_rates_N2(2)
            v13(p) = from_rates_N2(1)
          else
            v11(p) = 0
            v12(p) = 0
            v13(p) = 0
          end if
        end do
        do p = 1, LANES
! Rates: chains break at k and form at g. Where they vary within the
! step, k is the mean, alive that of g exp(-K) and aged that of g
! exp(-K) (1 - s), with K the integral of k dt from the share s of the
! step to its end
          steady_k_N2(p) = rate_A_N2*v10(p)
          k_N2(p) = v13(p)*v7(p) + steady_k_N2(p)*v8(p)
        end do
        do p = 1, LANES
          if (.not. (k_N2(p) >= 0)) status = STATUS_RATE
        end do
        if (status /= 0) return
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
          cof0_11(p) = f0(p,2,2)*f0(p,3,3) - f0(p,2,3)*f0(p,3,2)
          cof0_12(p) = f0(p,2,3)*f0(p,3,1) - f0(p,2,1)*f0(p,3,3)
          cof0_13(p) = f0(p,2,1)*f0(p,3,2) - f0(p,2,2)*f0(p,3,1)
          J0(p) = f0(p,1,3)*cof0_13(p) + (f0(p,1,1)*cof0_11(p) + f0(p,1,&
     &      2)*cof0_12(p))
        end do
        do p = 1, LANES
          if (.not. (J0(p) > 0)) status = STATUS_VOLUME
        end do
        if (status /= 0) return
        do p = 1, LANES
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
          x_N1(p) = dt*k_N1(p)
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
          x_N2(p) = dt*k_N2(p)
          v14 = sign(0.5_8, x_N1(p) - LARGEST_X)
          v15(p) = -(x_N1(p)*(0.5_8 - v14) + LARGEST_X*(0.5_8 + v14))
          v16 = sign(0.5_8, x_N2(p) - LARGEST_X)
          v17(p) = -(x_N2(p)*(0.5_8 - v16) + LARGEST_X*(0.5_8 + v16))
        end do
        call umatgen_log(J, lnJ)
        call umatgen_log(J0, lnJ0)
        call umatgen_exp(v15, v18)
        call umatgen_exp(v17, v19)
        lam_N1 = props(2)
        v20 = 0.5_8*lam_N1
        lam_N2 = props(6)
        v21 = 0.5_8*lam_N2
        v22 = 1.5_8*mu_N1
        v23 = 1.5_8*mu_N2
        c_H1_N1 = 0.5_8*mu_N1
        c_H1_N2 = 0.5_8*mu_N2
        do p = 1, LANES
! Functions of the volume ratios. A name gives the power: m is minus, so
! J_m2_3 would be J^(-2/3)
          J_m1 = 1/J(p)
          J0_m1 = 1/J0(p)
          v24 = lnJ(p)*lnJ(p)
          function2_N1 = v20*v24 - (v22 + mu_N1*lnJ(p))
          function3_N1 = mu_N1 - lam_N1*lnJ(p)
          function2_N2 = v21*v24 - (v23 + mu_N2*lnJ(p))
          function3_N2 = mu_N2 - lam_N2*lnJ(p)
! Weights of N1: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
          v25 = sign(0.5_8, x_N1(p) - SMALL_X)
          v26 = 0.5_8 - v25
          v27 = 0.5_8 + v25
          v28 = x_N1(p)*v26 + SMALL_X*v27
          v29 = v28*v28
          v30 = v29*v29
          v31 = 0.5_8 - SIXTH*v28 + (1.0_8/24 - 1.0_8/120*v28)*v29 +    &
     &      (1.0_8/720 - 1.0_8/5040*v28 + (1.0_8/40320 - 1.0_8/362880*  &
     &      v28)*v29)*v30
          v32 = v31 + 1.0_8/3628800*(v30*v30)
          m_N1 = 1 - x_N1(p)*v32
          e_N1 = v26*(1 - x_N1(p)*m_N1) + v27*v18(p)
          v33 = 1/(NEAR_ZERO + x_N1(p))
          m_N1_v2 = v33*(1 - v18(p))
          early_N1 = v26*(m_N1 - v32) + v27*(v33*(m_N1_v2 - v18(p)))
          late_N1 = v26*v32 + v27*(v33*(1 - m_N1_v2))
          aged_N1 = v3(p)*v7(p)
          v34 = dt*aged_N1
          v35 = dt*steady_k_N1(p)
          w0_N1 = v7(p)*v34 + v8(p)*(v35*early_N1)
          alive_N1 = v4(p)*v7(p)
          w1_N1 = v7(p)*(dt*alive_N1 - v34) + v8(p)*(v35*late_N1)
! Weights of N2: x = k dt, e = exp(-x), m = (1 - e)/x; w0 = g dt early,
! early = (m - e)/x; w1 = g dt late, late = (1 - m)/x. For a small x, by
! series. Where the rates vary, w0 and w1 are integrals
          v36 = sign(0.5_8, x_N2(p) - SMALL_X)
          v37 = 0.5_8 - v36
          v38 = 0.5_8 + v36
          v39 = x_N2(p)*v37 + SMALL_X*v38
          v40 = v39*v39
          v41 = v40*v40
          v42 = 0.5_8 - SIXTH*v39 + (1.0_8/24 - 1.0_8/120*v39)*v40 +    &
     &      (1.0_8/720 - 1.0_8/5040*v39 + (1.0_8/40320 - 1.0_8/362880*  &
     &      v39)*v40)*v41
          v43 = v42 + 1.0_8/3628800*(v41*v41)
          m_N2 = 1 - x_N2(p)*v43
          e_N2 = v37*(1 - x_N2(p)*m_N2) + v38*v19(p)
          v44 = 1/(NEAR_ZERO + x_N2(p))
          m_N2_v2 = v44*(1 - v19(p))
          early_N2 = v37*(m_N2 - v43) + v38*(v44*(m_N2_v2 - v19(p)))
          late_N2 = v37*v43 + v38*(v44*(1 - m_N2_v2))
          aged_N2 = v11(p)*v7(p)
          v45 = dt*aged_N2
          v46 = dt*steady_k_N2(p)
          w0_N2 = v7(p)*v45 + v8(p)*(v46*early_N2)
          alive_N2 = v12(p)*v7(p)
          w1_N2 = v7(p)*(dt*alive_N2 - v45) + v8(p)*(v46*late_N2)
! The adjugate of C0 = F0^T F0, which is its inverse times J^2, from the
! cofactors
          cof0_21 = f0(p,1,3)*f0(p,3,2) - f0(p,1,2)*f0(p,3,3)
          cof0_22 = f0(p,1,1)*f0(p,3,3) - f0(p,1,3)*f0(p,3,1)
          cof0_23 = f0(p,1,2)*f0(p,3,1) - f0(p,1,1)*f0(p,3,2)
          cof0_31 = f0(p,1,2)*f0(p,2,3) - f0(p,1,3)*f0(p,2,2)
          cof0_32 = f0(p,1,3)*f0(p,2,1) - f0(p,1,1)*f0(p,2,3)
          cof0_33 = f0(p,1,1)*f0(p,2,2) - f0(p,1,2)*f0(p,2,1)
          adjC0_11 = cof0_31*cof0_31 + (cof0_11(p)*cof0_11(p) + cof0_21*&
     &      cof0_21)
          adjC0_22 = cof0_32*cof0_32 + (cof0_12(p)*cof0_12(p) + cof0_22*&
     &      cof0_22)
          adjC0_33 = cof0_33*cof0_33 + (cof0_13(p)*cof0_13(p) + cof0_23*&
     &      cof0_23)
          adjC0_12 = cof0_31*cof0_32 + (cof0_11(p)*cof0_12(p) + cof0_21*&
     &      cof0_22)
          adjC0_13 = cof0_31*cof0_33 + (cof0_11(p)*cof0_13(p) + cof0_21*&
     &      cof0_23)
          adjC0_23 = cof0_32*cof0_33 + (cof0_12(p)*cof0_13(p) + cof0_22*&
     &      cof0_23)
! C = F^T F
          C_11 = f1(p,3,1)*f1(p,3,1) + (f1(p,1,1)*f1(p,1,1) + f1(p,2,1)*&
     &      f1(p,2,1))
          C_22 = f1(p,3,2)*f1(p,3,2) + (f1(p,1,2)*f1(p,1,2) + f1(p,2,2)*&
     &      f1(p,2,2))
          C_33 = f1(p,3,3)*f1(p,3,3) + (f1(p,1,3)*f1(p,1,3) + f1(p,2,3)*&
     &      f1(p,2,3))
          C_12 = f1(p,3,1)*f1(p,3,2) + (f1(p,1,1)*f1(p,1,2) + f1(p,2,1)*&
     &      f1(p,2,2))
          C_13 = f1(p,3,1)*f1(p,3,3) + (f1(p,1,1)*f1(p,1,3) + f1(p,2,1)*&
     &      f1(p,2,3))
          C_23 = f1(p,3,2)*f1(p,3,3) + (f1(p,1,2)*f1(p,1,3) + f1(p,2,2)*&
     &      f1(p,2,3))
          twice_C_12 = 2*C_12
          twice_C_13 = 2*C_13
          twice_C_23 = 2*C_23
! History of N1: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
          born_N1 = w0_N1 + state(p,N1_NEWEST)*e_N1
          born_H1_N1 = J0_m1*born_N1
          H1_N1_11 = e_N1*(1 + state(p,1)) + adjC0_11*born_H1_N1
          H1_N1_22 = e_N1*(1 + state(p,2)) + adjC0_22*born_H1_N1
          H1_N1_33 = e_N1*(1 + state(p,3)) + adjC0_33*born_H1_N1
          H1_N1_12 = e_N1*state(p,4) + adjC0_12*born_H1_N1
          H1_N1_13 = e_N1*state(p,5) + adjC0_13*born_H1_N1
          H1_N1_23 = e_N1*state(p,6) + adjC0_23*born_H1_N1
          born_H2_N1 = J0(p)*born_N1
          H2_N1 = born_H2_N1 + e_N1*(1 + state(p,7))
          v47 = J0(p)*lnJ0(p)
          born_H3_N1 = v47*born_N1
          H3_N1 = born_H3_N1 + e_N1*state(p,8)
          v48 = lnJ0(p)*v47
          born_REST_N1 = v20*v48*born_N1
          REST_N1 = born_REST_N1 + e_N1*state(p,9)
! History of N2: H = e (stored + unit) + born A, where A is taken at the
! start of the step, unit is A when undeformed, and born = w0 + e w1
! with the w1 of the step before. Components run as in the state
          born_N2 = w0_N2 + state(p,N2_NEWEST)*e_N2
          born_H1_N2 = J0_m1*born_N2
          H1_N2_11 = e_N2*(1 + state(p,12)) + adjC0_11*born_H1_N2
          H1_N2_22 = e_N2*(1 + state(p,13)) + adjC0_22*born_H1_N2
          H1_N2_33 = e_N2*(1 + state(p,14)) + adjC0_33*born_H1_N2
          H1_N2_12 = e_N2*state(p,15) + adjC0_12*born_H1_N2
          H1_N2_13 = e_N2*state(p,16) + adjC0_13*born_H1_N2
          H1_N2_23 = e_N2*state(p,17) + adjC0_23*born_H1_N2
          born_H2_N2 = J0(p)*born_N2
          H2_N2 = born_H2_N2 + e_N2*(1 + state(p,18))
          born_H3_N2 = v47*born_N2
          H3_N2 = born_H3_N2 + e_N2*state(p,19)
          born_REST_N2 = v48*v21*born_N2
          REST_N2 = born_REST_N2 + e_N2*state(p,20)
! Contractions: the energy of a term is its coefficient c, times a
! function of J, times H contracted with a power of C on each pair of
! indices. HC is H : C, HCC is HC : C, and so on; those with one or two
! pairs left give the first and second derivatives
          H1_N1_sum_11 = H1_N1_11*c_H1_N1 + H1_N2_11*c_H1_N2
          H1_N1_sum_22 = H1_N1_22*c_H1_N1 + H1_N2_22*c_H1_N2
          H1_N1_sum_33 = H1_N1_33*c_H1_N1 + H1_N2_33*c_H1_N2
          H1_N1_sum_12 = H1_N1_12*c_H1_N1 + H1_N2_12*c_H1_N2
          H1_N1_sum_13 = H1_N1_13*c_H1_N1 + H1_N2_13*c_H1_N2
          H1_N1_sum_23 = H1_N1_23*c_H1_N1 + H1_N2_23*c_H1_N2
          H1C_N1_sum = H1_N1_sum_13*twice_C_13 + H1_N1_sum_23*twice_C_23&
     &      + (H1_N1_sum_11*C_11 + H1_N1_sum_22*C_22 + (H1_N1_sum_33*   &
     &      C_33 + H1_N1_sum_12*twice_C_12))
          value_H1_N2 = c_H1_N2*(H1_N2_13*twice_C_13 + H1_N2_23*        &
     &      twice_C_23 + (H1_N2_11*C_11 + H1_N2_22*C_22 + (H1_N2_33*C_33&
     &      + H1_N2_12*twice_C_12)))
! Cauchy stress: sigma = B S B^T + mean I. For a function of C, S = 2/J
! dW/dC and B = F. mean = 1/J dW/dL, with L = ln J
          BG_11 = f1(p,1,3)*H1_N1_sum_13 + (f1(p,1,1)*H1_N1_sum_11 +    &
     &      f1(p,1,2)*H1_N1_sum_12)
          BG_12 = f1(p,1,3)*H1_N1_sum_23 + (f1(p,1,1)*H1_N1_sum_12 +    &
     &      f1(p,1,2)*H1_N1_sum_22)
          BG_13 = f1(p,1,3)*H1_N1_sum_33 + (f1(p,1,1)*H1_N1_sum_13 +    &
     &      f1(p,1,2)*H1_N1_sum_23)
          BG_21 = f1(p,2,3)*H1_N1_sum_13 + (f1(p,2,1)*H1_N1_sum_11 +    &
     &      f1(p,2,2)*H1_N1_sum_12)
          BG_22 = f1(p,2,3)*H1_N1_sum_23 + (f1(p,2,1)*H1_N1_sum_12 +    &
     &      f1(p,2,2)*H1_N1_sum_22)
          BG_23 = f1(p,2,3)*H1_N1_sum_33 + (f1(p,2,1)*H1_N1_sum_13 +    &
     &      f1(p,2,2)*H1_N1_sum_23)
          BG_31 = f1(p,3,3)*H1_N1_sum_13 + (f1(p,3,1)*H1_N1_sum_11 +    &
     &      f1(p,3,2)*H1_N1_sum_12)
          BG_32 = f1(p,3,3)*H1_N1_sum_23 + (f1(p,3,1)*H1_N1_sum_12 +    &
     &      f1(p,3,2)*H1_N1_sum_22)
          BG_33 = f1(p,3,3)*H1_N1_sum_33 + (f1(p,3,1)*H1_N1_sum_13 +    &
     &      f1(p,3,2)*H1_N1_sum_23)
          BGB_11 = f1(p,1,3)*BG_13 + (f1(p,1,1)*BG_11 + f1(p,1,2)*BG_12)
          BGB_22 = f1(p,2,3)*BG_23 + (f1(p,2,1)*BG_21 + f1(p,2,2)*BG_22)
          BGB_33 = f1(p,3,3)*BG_33 + (f1(p,3,1)*BG_31 + f1(p,3,2)*BG_32)
          BGB_12 = f1(p,2,3)*BG_13 + (f1(p,2,1)*BG_11 + f1(p,2,2)*BG_12)
          BGB_13 = f1(p,3,3)*BG_13 + (f1(p,3,1)*BG_11 + f1(p,3,2)*BG_12)
          BGB_23 = f1(p,3,3)*BG_23 + (f1(p,3,1)*BG_21 + f1(p,3,2)*BG_22)
          two_over_J = 2*J_m1
          Sfactor_H1_N1_sum = two_over_J
          BSB_11 = Sfactor_H1_N1_sum*BGB_11
          BSB_22 = Sfactor_H1_N1_sum*BGB_22
          BSB_33 = Sfactor_H1_N1_sum*BGB_33
          BSB_12 = Sfactor_H1_N1_sum*BGB_12
          BSB_13 = Sfactor_H1_N1_sum*BGB_13
          BSB_23 = Sfactor_H1_N1_sum*BGB_23
          v49 = 2*lnJ(p)
          dfunction2_N1_dlnJ = v20*v49 - mu_N1
          dfunction2_N2_dlnJ = v21*v49 - mu_N2
          mean = J_m1*(H2_N1*dfunction2_N1_dlnJ - lam_N1*H3_N1 + (H2_N2*&
     &      dfunction2_N2_dlnJ - lam_N2*H3_N2))
          sigma_11 = BSB_11 + mean
          sigma_22 = BSB_22 + mean
          sigma_33 = BSB_33 + mean
! Energy and dissipation: a branch loses the fraction tanh(x/2) of the
! sum of its energies at both ends
          energy_N1 = H1C_N1_sum - value_H1_N2 + H2_N1*function2_N1 +   &
     &      (REST_N1 + H3_N1*function3_N1)
          energy_N2 = value_H1_N2 + H2_N2*function2_N2 + (REST_N2 +     &
     &      H3_N2*function3_N2)
          total_energy = energy_N1 + energy_N2
          dissipated_fraction_N1 = x_N1(p)*(early_N1 + late_N1)*(1/(1 + &
     &      e_N1))
          dissipated_fraction_N2 = x_N2(p)*(early_N2 + late_N2)*(1/(1 + &
     &      e_N2))
          total_dissipation = dissipated_fraction_N1*(energy_N1 +       &
     &      state(p,N1_ENERGY)) + dissipated_fraction_N2*(energy_N2 +   &
     &      state(p,N2_ENERGY))
          state(p,1) = H1_N1_11 - 1
          state(p,2) = H1_N1_22 - 1
          state(p,3) = H1_N1_33 - 1
          state(p,4) = H1_N1_12
          state(p,5) = H1_N1_13
          state(p,6) = H1_N1_23
          state(p,7) = H2_N1 - 1
          state(p,8) = H3_N1
          state(p,9) = REST_N1
          state(p,12) = H1_N2_11 - 1
          state(p,13) = H1_N2_22 - 1
          state(p,14) = H1_N2_33 - 1
          state(p,15) = H1_N2_12
          state(p,16) = H1_N2_13
          state(p,17) = H1_N2_23
          state(p,18) = H2_N2 - 1
          state(p,19) = H3_N2
          state(p,20) = REST_N2
          stress(p,1) = sigma_11
          stress(p,2) = sigma_22
          stress(p,3) = sigma_33
          stress(p,4) = BSB_12
          stress(p,5) = BSB_13
          stress(p,6) = BSB_23
          energy(p) = total_energy
          dissipation(p) = total_dissipation
          state(p,N1_NEWEST) = w1_N1
          state(p,N1_ENERGY) = energy_N1
          state(p,N2_NEWEST) = w1_N2
          state(p,N2_ENERGY) = energy_N2
          v50(p) = abs(w1_N1 + w1_N2 + (sigma_11 + sigma_22 + (BSB_12 + &
     &      sigma_33) + (BSB_13 + BSB_23 + (total_energy +              &
     &      total_dissipation))))
        end do
        do p = 1, LANES
          if (.not. (v50(p) < NEAR_OVERFLOW)) status = STATUS_NOT_FINITE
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
! umatgen checksum 55f47f1f: a rebuild saves this file if edited
