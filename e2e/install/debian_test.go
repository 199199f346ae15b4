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

// rootFor returns a Debian that has systemd, sudo and curl, and the package as /cairn.deb. Once booted it has no
// network, so apt fetches the package's dependencies now. The bare root is kept for the next run.
func rootFor(t *testing.T, deb string) string {
	cache, err := os.UserCacheDir()
	harness.Must(t, err)
	root := filepath.Join(t.TempDir(), "root")
	here.sh(t, `"$1/.ci/debian-root" "$2"; cp -a "$2" "$3"; cp "$4" "$3/cairn.deb"`, checkout(t), filepath.Join(cache, "cairn/debian"), root, deb)
	here.sh(t, `"$1/.ci/debian-root" "$2" env DEBIAN_FRONTEND=noninteractive sh -ec '
		apt-get update
		apt-get install -y --no-install-recommends systemd sudo curl
		apt-get install -y --no-install-recommends --download-only /cairn.deb
		rm -r /root/cairn /usr/local/go'`, checkout(t), root)
	return root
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
