//go:build install

package install_test

import "testing"

// tryPackage takes a package through its life under a real systemd: install, use, upgrade and purge.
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

	debian.sh(t, `echo CAIRN_S3_LISTEN=127.0.0.1:9001 >>/etc/default/cairn; dpkg --install /cairn.deb`)
	awaitService()
	wantIn(t, i.s3URL, ":9001")
	i.wantFile(t)

	debian.sh(t, `dpkg --purge cairn; ! systemctl is-active cairn && test ! -e /etc/default/cairn && test ! -e /usr/bin/cairn`)
	wantIn(t, debian.sh(t, `tail -n 1 /var/lib/cairn/postgres.log; ls /var/lib/cairn/blobs`), "database system is shut down", "SITE")
}
