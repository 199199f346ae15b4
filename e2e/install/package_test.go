//go:build install

package install_test

import (
	"regexp"
	"strings"
	"testing"
)

// tryPackage takes a package through its life under a real systemd: install, use, upgrade, move and purge.
func tryPackage(t *testing.T, deb string) {
	debian := boot(t, rootFor(t, deb))
	debian.sh(t, `DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends /cairn.deb`)
	i := &installation{machine: debian, cairn: "runuser -u cairn -- cairn --data /var/lib/cairn"}
	awaitService := func() {
		i.awaitStart(t, func() string {
			return debian.sh(t, `journalctl -o cat _SYSTEMD_INVOCATION_ID="$(systemctl show -P InvocationID cairn)"`)
		})
	}
	awaitService()
	wantIn(t, debian.sh(t, `systemctl is-enabled cairn; pid=$(systemctl show -P MainPID cairn); stat -c 'runs as %U' /proc/$pid; stat -c '%a %G' /etc/default/cairn`),
		"enabled", "runs as cairn", "640 cairn")
	if complaints := debian.sh(t, `systemd-analyze verify cairn.service 2>&1`); complaints != "" {
		t.Errorf("systemd-analyze verify: %s", complaints)
	}
	t.Log(debian.sh(t, `report=$(systemd-analyze security --threshold 20 cairn.service); echo "$report" | tail -n 1`))
	i.doMainJob(t)

	debian.sh(t, `mkdir /etc/systemd/system/cairn.service.d
		printf '[Service]\nCapabilityBoundingSet=%s\nAmbientCapabilities=%s\n' "$1" "$1" >/etc/systemd/system/cairn.service.d/override.conf
		echo CAIRN_S3_LISTEN=127.0.0.1:900 >>/etc/default/cairn; dpkg --install /cairn.deb`, "CAP_NET_BIND_SERVICE")
	awaitService()
	if i.s3URL != "http://127.0.0.1:900" {
		t.Errorf("after an upgrade with new settings, the endpoint is %s", i.s3URL)
	}
	i.wantFile(t)

	manual := debian.sh(t, `cat /usr/share/doc/cairn/docs/install.md`)
	move := strings.Replace(example(t, manual, "backup restore"), "--keep-links", "--keep-links --yes", 1)
	wantIn(t, debian.sh(t, example(t, manual, "cairn()")+move), "ada@example.com", "Restored 1 version")
	awaitService()
	i.wantFile(t)

	debian.sh(t, `dpkg --purge cairn; ! systemctl is-active cairn && test ! -e /etc/default/cairn && test ! -e /usr/bin/cairn`)
	wantIn(t, debian.sh(t, `tail -n 1 /var/lib/cairn/postgres.log; ls /var/lib/cairn/blobs`), "database system is shut down", "SITE")
}

var shellExample = regexp.MustCompile("(?s)```sh\n(.*?)```")

// example returns the shell example on a page that mentions something.
func example(t *testing.T, page, mentioned string) string {
	t.Helper()
	for _, match := range shellExample.FindAllStringSubmatch(page, -1) {
		if strings.Contains(match[1], mentioned) {
			return match[1]
		}
	}
	t.Fatalf("no example mentions %q", mentioned)
	return ""
}
