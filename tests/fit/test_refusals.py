"""Bad studies and bad data get one message that names the cause, and nothing is written."""

import pytest
from fit.synthetic import two_networks

CYCLE = "time,stretch,pk1\n0,1,0\n1,1.5,1\n2,2,1.5\n"
TEST = '[[test]]\nkind = "uniaxial"\nfile = "a.csv"\ntemperature = 300\n'
AGEING = '[[test]]\nkind = "compression-set"\nfile = "a.csv"\n'


@pytest.mark.parametrize(
    ("study", "data", "message"),
    [
        ("", CYCLE, "no test to fit"),
        (TEST + "held_out = true", CYCLE, "no test to fit"),
        (TEST + "wieght = 2", CYCLE, "test 1: unknown key 'wieght'. Did you mean 'weight'?"),
        (TEST + "weight = -1", CYCLE, "weight = -1 is out of bounds"),
        (TEST + "recovery = 2", CYCLE, "recovery does not apply"),
        (TEST + "seed = 2", CYCLE, "Move it above"),
        (TEST + "where = { time = 7 }", CYCLE, "no row has time = 7"),
        (TEST + "rate = 0", "stretch,pk1\n1,0\n2,1\n", "is not positive"),
        ("format = 2\n" + TEST, CYCLE, "Upgrade umatgen"),
        ('fixed = ["2.mue"]\n' + TEST, CYCLE, "Did you mean '2.mu'?"),
        ('fixed = ["*"]\n' + TEST, CYCLE, "nothing to fit"),
        ('tied = [["2.mu", "1.K"]]\n' + TEST, CYCLE, "start at one value"),
        ("bounds = { 2.mu = [2, 1] }\n" + TEST, CYCLE, "lower below upper"),
        ("bounds = { 2.mu = [1, 2] }\n" + TEST, CYCLE, "2.mu starts at 0.5, outside [1, 2]"),
        (TEST.replace("temperature = 300", ""), CYCLE, "--temperature"),
        (TEST.replace("300", "23"), CYCLE, "Give the unit"),
        (TEST, CYCLE + "1.5,2,1\n", "a.csv, row 5: time goes backwards"),
        (TEST, "time,stretch,pk1\n0,1,0\n1,0.8,1\n", "--compression-positive"),
        (TEST, "time,stretch,pk1\n0,1,0\n1,1,0\n", "never both stretched and stressed"),
        (TEST.replace("uniaxial", "relaxation"), "time,pk1\n0,2\n1,1\n", "--stretch"),
        (AGEING, "time,temperature,set (%)\n1,70,5\n2,70,9\n", "--units temperature=degC"),
        (TEST + 'rate = "500 mm/min"', "stretch,pk1\n1,0\n2,1\n", "Divide it by the specimen's length"),
        (TEST + "length = 0.025", "time,extension (mm),pk1\n0,0,0\n1,25,1\n", "Check the unit of --length"),
        (AGEING.replace("compression-set", "retained-force"), "time,T (K),R (%)\n1,343,5\n9,343,40\n", "lost force="),
        (AGEING, "time,T (K),set\n1,343,5\n2,343,9\n", "--units 'compression set=%'"),
    ],
)
def test_refusal(cli, tmp_path, study, data, message):
    (tmp_path / "start.toml").write_text(two_networks().to_toml())
    (tmp_path / "study.toml").write_text('material = "start.toml"\n' + study)
    (tmp_path / "a.csv").write_text(data)
    status, _, err = cli("fit", tmp_path / "study.toml", "-o", tmp_path / "out")
    assert status == 1 and message in err
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ([], "no data to fit"),
        (["--uniaxial", "absent.csv"], "absent.csv: cannot be read"),
        (["--uniaxial", "a.csv", "--recovery", "1"], "--recovery applies to none"),
        (["--uniaxial", "a.csv", "--stress", "1"], "--stress applies to none"),
        (["--uniaxial", "a.csv", "--hold-out", "b.csv"], "not among the tests"),
    ],
)
def test_flags(cli, flags, message):
    status, _, err = cli("fit", "yeoh", *flags)
    assert status == 1 and message in err
