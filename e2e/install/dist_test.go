//go:build install

package install_test

import (
	"debug/buildinfo"
	"debug/elf"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"testing"

	"cairn/e2e/harness"
)

func TestDist(t *testing.T) {
	dist := harness.TempDir(t)
	commit := inClone(t, `make dist DIST="$1" VERSION=1.2.3`, dist)
	here.sh(t, `cd "$1" && sha256sum --check SHA256SUMS && for archive in *.tar.gz; do tar -xzf "$archive"; done`, dist)
	binaryFor := func(platform string) string { return filepath.Join(dist, "cairn_1.2.3_"+platform, "cairn") }
	for _, platform := range []string{"linux_amd64", "linux_arm64", "darwin_amd64", "darwin_arm64"} {
		wantStatic(t, binaryFor(platform), platform)
	}
	t.Run("the archive", func(t *testing.T) {
		binary := binaryFor(runtime.GOOS + "_" + runtime.GOARCH)
		wantIn(t, here.sh(t, `"$1" version`, binary), "cairn 1.2.3, commit "+commit+",")
		serve(t, binary).doMainJob(t)
	})
	t.Run("the package", func(t *testing.T) { tryPackage(t, filepath.Join(dist, "cairn_1.2.3_"+runtime.GOARCH+".deb")) })
}

// wantStatic allows macOS its system library, which every program there must load.
func wantStatic(t *testing.T, binary, platform string) {
	info, err := buildinfo.ReadFile(binary)
	harness.Must(t, err)
	system, arch, _ := strings.Cut(platform, "_")
	wantIn(t, info.String(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	if system != "linux" {
		return
	}
	file, err := elf.Open(binary)
	harness.Must(t, err)
	defer file.Close()
	if slices.ContainsFunc(file.Progs, func(p *elf.Prog) bool { return p.Type == elf.PT_INTERP }) {
		t.Errorf("%s needs a dynamic loader", binary)
	}
}
