"""What is taken out of a source, and what must stay."""

from textwrap import dedent

from umatgen.codegen.printers.dead_code import pruned, with_constants
from umatgen.codegen.printers.syntax import C, Fortran


def lean(text, syntax):
    lines = with_constants(pruned(dedent(text).strip().splitlines(), syntax), syntax)
    return [line.strip() for line in lines if line.strip() and "fixes the arguments" not in line]


def test_an_unused_argument_goes_with_all_that_was_computed_for_it():
    text = """
    integer(4), parameter :: TWO = 2, FOUR = 2*TWO, NINE = 9
    subroutine entry(x, temp)
      implicit none
      real(8) :: x, temp, warm(2), Half
      Half = temp/2
      if (x > 0) then
        ! Two temperatures.
        warm(1) = HALF
        if (max(x, 1.0) > 2) warm(2) = warm(1)
      end if
      call umatgen_Scale(warm(1:max(1, 2)), x, 'a, b')
    end subroutine entry

    ! Scale.
    !   t: not needed
    recursive subroutine umatgen_Scale(t, y, word)
      implicit none
      real(8) :: t(2), y
      character(4) :: word
      y = FOUR*len(word)
    end subroutine umatgen_Scale

    ! Nothing calls this.
    recursive subroutine umatgen_idle()
      implicit none
    end subroutine umatgen_idle
    """
    assert lean(text, Fortran()) == [
        *("subroutine entry(x, temp)", "implicit none", "real(8) :: x, temp", "if (any([kind(temp)] < 0)) continue"),
        *("call umatgen_Scale(x, 'a, b')", "end subroutine entry", "! Scale."),
        *("recursive subroutine umatgen_Scale(y, word)", "implicit none"),
        *("integer(4), parameter :: TWO = 2, FOUR = 2*TWO", "real(8) :: y", "character(4) :: word"),
        *("y = FOUR*len(word)", "end subroutine umatgen_Scale"),
    ]


def test_a_flag_goes_only_if_every_call_sets_it():
    text = """
    static void umatgen_f(double *y, int first, int second) {
      if (first != 0) {
        y[0] = 1;
      }
      if (second != 0) {
        y[1] = 2;
      }
    }
    void entry(double *y) {
      umatgen_f(y, 1, 1);
      umatgen_f(y, 1, 0);
    }
    """
    assert lean(text, C()) == [
        *("static void umatgen_f(double *y, int second) {", "y[0] = 1;", "if (second != 0) {", "y[1] = 2;", "}", "}"),
        *("void entry(double *y) {", "umatgen_f(y, 1);", "umatgen_f(y, 0);", "}"),
    ]


def test_what_has_an_effect_stays():
    """A store through a pointer, a call whose result is ignored, and the arguments of a routine that is passed on."""
    text = """
    static int umatgen_f(double *y, int n) {
      y[0] = 1;
      return 0;
    }
    static int umatgen_apply(int (*f)(double *, int), double *y) {
      return f(y, 1);
    }
    void entry(double *y, box *b) {
      double *second = y + 1, *first = b->first, copy = 0;
      int ignored, count = 0, also = umatgen_apply(umatgen_f, y);
      second[0] = 2;
      *first = 3;
      ignored = umatgen_apply(umatgen_f, y);
      count = y[0] = 4;
      for (int i = 0; i < 2; i++) copy = b->copy;
    }
    """
    expected = [line.strip().replace(", copy = 0", "") for line in text.strip().splitlines() if "b->copy" not in line]
    assert lean(text, C()) == [expected[0], "(void)n;", *expected[1:]]
