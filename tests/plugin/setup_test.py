# SPDX-License-Identifier: GPL-2.0-or-later
"""What ./run and tests/run install and refuse, on systems that mock programs stand in for."""

import re
import shutil
import subprocess
import unittest
from pathlib import Path

from program import ROOT, ProgramTest, main

DEBIAN_11 = {"g++": "4:10.2.1-1", "cmake": "3.18.4-2+deb11u1", "libgmsh-dev": "4.7.1+ds1-5",
             "libocct-data-exchange-dev": "7.5.1+dfsg1-2", "libtomlplusplus-dev": None}
DEBIAN_12 = {"g++": "4:12.2.0-3", "cmake": "3.25.1-1", "libgmsh-dev": "4.8.4+ds2-3",
             "libocct-data-exchange-dev": "7.6.3+dfsg1-7", "libfmt-dev": "9.1.0+ds1-2"}
DEBIAN_13 = {"g++": "4:14.2.0-1", "cmake": "3.31.6-2", "libgmsh-dev": "4.13.1+ds1-6",
             "libfmt-dev": "10.1.1+ds1-4", "calculix-ccx": None}

# A package is a file that holds its version, in offered/ or installed/. apt knows what is offered
# once the file `lists` exists. Every call is written to `calls`.
MOCKS = {
    "dpkg-query": """for name in "${@:3}"; do
        [ ! -f "installed/$name" ] || echo "installed $name $(<"installed/$name")"; done""",
    "apt-cache": """for name in "${@:2}"; do
        version="(none)"
        [ ! -f "installed/$name" ] || version=$(<"installed/$name")
        [ ! -f lists ] || [ ! -f "offered/$name" ] || version=$(<"offered/$name")
        printf '%s:\\n  Installed: ?\\n  Candidate: %s\\n  Version table:\\n' "$name" "$version"
        done""",
    "apt-get": """case $1 in
        update) : >lists ;;
        indextargets) [ ! -f lists ] || echo Packages ;;
        install) for name in "${@:5}"; do cp "offered/$name" installed || exit 100; done ;;
        esac""",
    "id": "echo 1000",
    "sudo": 'exec "$@"',
    "cmake": "echo TRUNNION_TESTS:BOOL=ON >build/CMakeCache.txt; : >build/build.ninja",
    "ninja": "echo no work to do",
    "ctest": "",
}
REAL = ["bash", "env", "dirname", "readlink", "awk", "grep", "cp", "rm", "mkdir", "getconf", "dpkg"]


@unittest.skipUnless(shutil.which("dpkg"), "this is not a Debian system")
class Setup(ProgramTest):
    def setUp(self):
        super().setUp()
        for folder in ("bin", "build/bin", "scripts", "tests", "offered", "installed"):
            Path(folder).mkdir(parents=True)
        for script in ("run", "tests/run", "scripts/setup.sh"):
            shutil.copy(ROOT / script, script)
        for name in REAL:
            Path("bin", name).symlink_to(shutil.which(name))
        scripts = {f"bin/{name}": text for name, text in MOCKS.items()} | {"build/bin/trunnion": ""}
        for path, text in scripts.items():
            Path(path).write_text(f'#!/bin/bash\necho "${{0##*/}} $1" >>calls\n{text}\n')
            Path(path).chmod(0o755)

    def system(self, versions, folder="offered"):
        """It has every package that `versions` does not name, and new enough."""
        names = subprocess.check_output(
            ["bash", "-c", '. scripts/setup.sh; echo "${core_packages[@]}" "${test_packages[@]}"'],
            text=True).split()
        for name, version in (dict.fromkeys(names, "99.0-1") | versions).items():
            if version:
                Path(folder, name).write_text(version)

    def said_by(self, script, status=0):
        Path("calls").write_text("")
        return self.trunnion(program=script, status=status,
                             env={"PATH": str(Path("bin").absolute())}).stderr

    def calls(self):
        return Path("calls").read_text().splitlines()

    def assertRefusesDebian11(self):
        said = self.said_by("./run", status=3)
        self.assertIn("too old", said)
        self.assertCountEqual(re.findall(r"(?m)^  (.*)", said), [
            "g++ is 10.2.1, and 12 or later is needed",
            "cmake is 3.18.4, and 3.25 or later is needed",
            "libocct-data-exchange-dev is 7.5.1, and 7.6 or later is needed",
            "libgmsh-dev is 4.7.1, and 4.8 or later is needed",
            "libtomlplusplus-dev is needed, and apt does not have it"])
        self.assertEqual([call for call in self.calls()
                          if call.startswith(("apt-get install", "cmake"))], [])

    def test_an_old_system_is_refused_before_anything_is_installed(self):
        self.system(DEBIAN_11)
        self.assertRefusesDebian11()

    def test_old_packages_that_are_installed_are_refused(self):
        self.system(DEBIAN_11)
        self.system(DEBIAN_11, "installed")
        self.assertRefusesDebian11()

    def test_an_old_system_is_refused_without_sudo(self):
        self.system(DEBIAN_11)
        Path("bin/sudo").unlink()
        Path("lists").touch()
        self.assertRefusesDebian11()

    def test_an_old_package_is_upgraded_where_apt_has_a_newer(self):
        self.system(DEBIAN_12)
        self.system(DEBIAN_12 | {"cmake": "3.22.1-1"}, "installed")
        self.assertIn("Installing cmake\n", self.said_by("./run"))

    def test_an_ordinary_run_asks_only_dpkg_and_ninja(self):
        self.system(DEBIAN_12)
        self.said_by("./run")
        Path("bin/dpkg").unlink()
        self.assertEqual(self.said_by("./run"), "")
        self.assertEqual(self.calls(), ["dpkg-query -W", "ninja -C", "trunnion "])

    def test_optional_packages_are_installed_where_apt_has_them(self):
        self.system(DEBIAN_12)
        # apt has no lists yet, so that it seems not to have them.
        self.system(DEBIAN_12 | {"calculix-ccx": None, "freecad": None}, "installed")
        self.assertIn("Installing calculix-ccx freecad\n", self.said_by("tests/run"))

    def test_an_optional_package_that_apt_lacks_is_left_out(self):
        self.system(DEBIAN_13)
        self.assertIn("Leaving out calculix-ccx", self.said_by("tests/run"))
        self.assertTrue(Path("installed/freecad").exists())
        self.assertIn("Leaving out calculix-ccx", self.said_by("tests/run"))
        self.assertEqual([call for call in self.calls() if call.startswith(("sudo", "cmake"))], [])

    def test_without_sudo_the_command_for_root_is_one_that_works(self):
        self.system(DEBIAN_13)
        self.system(DEBIAN_13 | {"ccache": None, "xdotool": None}, "installed")
        Path("bin/sudo").unlink()
        Path("lists").touch()
        self.assertIn("run: apt-get install ccache xdotool\n", self.said_by("tests/run", status=1))


if __name__ == "__main__":
    main()
