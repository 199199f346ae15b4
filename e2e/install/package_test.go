//go:build install

package install_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"

	"cairn/e2e/harness"
)

// tryPackage takes a package through its life under a real systemd: install, use, upgrade and purge.
func tryPackage(t *testing.T, deb string) {
	root := filepath.Join(t.TempDir(), "root")
	// The booted machine has no network, so apt fetches the package's dependencies first.
	here.sh(t, `"$1/.ci/debian-root" "$2" && cp "$3" "$2/cairn.deb" && "$1/.ci/debian-root" "$2" sh -ec '
		export DEBIAN_FRONTEND=noninteractive
		printf "#!/bin/sh\nexit 101\n" >/usr/sbin/policy-rc.d && chmod +x /usr/sbin/policy-rc.d
		apt-get update
		apt-get install -y --no-install-recommends systemd curl
		apt-get install -y --no-install-recommends --download-only /cairn.deb
		rm -r /usr/sbin/policy-rc.d /root/cairn /usr/local/go'`, checkout(t), root, deb)
	debian := boot(t, root)
	debian.sh(t, `DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends /cairn.deb`)
	i := &installation{machine: debian, cairn: "runuser -u cairn -- cairn --data /var/lib/cairn"}
	awaitService := func() {
		i.awaitStart(t, func() string {
			return debian.sh(t, `journalctl -o cat _SYSTEMD_INVOCATION_ID="$(systemctl show -P InvocationID cairn)"`)
		})
	}
	awaitService()
	wantIn(t, debian.sh(t, `systemctl is-enabled cairn; ps=$(systemctl show -P MainPID cairn); stat -c 'runs as %U' /proc/$ps; stat -c '%a %G' /etc/default/cairn`),
		"enabled", "runs as cairn", "640 cairn")
	if complaints := debian.sh(t, `systemd-analyze verify cairn.service 2>&1`); complaints != "" {
		t.Errorf("systemd-analyze verify: %s", complaints)
	}
	t.Log(debian.sh(t, `report=$(systemd-analyze security --threshold 20 cairn.service); echo "$report" | tail -n 1`))
	i.doMainJob(t)

	debian.sh(t, `echo CAIRN_S3_LISTEN=127.0.0.1:9001 >>/etc/default/cairn; dpkg --install /cairn.deb`)
	awaitService()
	wantIn(t, i.s3URL, ":9001")
	i.wantFile(t)

	debian.sh(t, `dpkg --purge cairn; ! systemctl is-active cairn && test ! -e /etc/default/cairn && test ! -e /usr/bin/cairn`)
	wantIn(t, debian.sh(t, `tail -n 1 /var/lib/cairn/postgres.log; ls /var/lib/cairn/blobs`), "database system is shut down", "SITE")
}

// boot starts systemd in a root, with a network of its own that has only loopback.
func boot(t *testing.T, root string) machine {
	nspawn := here.command(t, `exec systemd-nspawn --quiet --boot --private-network --register=no --keep-unit --console=passive --directory "$1"`, root)
	nspawn.Stderr = os.Stderr
	nspawn.Cancel = func() error { return nspawn.Process.Signal(syscall.SIGTERM) }
	harness.Must(t, nspawn.Start())
	t.Cleanup(func() { _ = nspawn.Wait() })
	var pid string
	harness.WaitFor(t, "systemd to start", func() bool {
		children, _ := os.ReadFile(fmt.Sprintf("/proc/%d/task/%[1]d/children", nspawn.Process.Pid))
		pid = strings.TrimSpace(string(children))
		_, err := os.Stat("/proc/" + pid + "/root/run/systemd/private")
		program, _ := os.ReadFile("/proc/" + pid + "/comm")
		return err == nil && pid != "" && string(program) == "systemd\n"
	})
	debian := machine{"nsenter", "--all", "--target", pid, "env", "-i", "PATH=/usr/sbin:/usr/bin"}
	debian.sh(t, `systemctl is-system-running --wait || true`)
	return debian
}
