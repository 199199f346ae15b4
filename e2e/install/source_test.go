//go:build install

package install_test

import (
	"path/filepath"
	"testing"

	"cairn/e2e/harness"
)

// Each script types a line into an interactive shell, presses Tab, and prints what the line has become.
// $1 is the prefix, and $2 the line.
var pressTab = map[string]string{
	"bash": `printf '. %s/share/bash-completion/completions/cairn\n%s\t\001echo \nexit\n' "$1" "$2" | script -qec 'bash --norc -i' /dev/null`,
	"zsh":  `printf 'bindkey -e; fpath+=(%s/share/zsh/site-functions); autoload compinit; compinit -Du\n%s\t\001echo \nexit\n' "$1" "$2" | script -qec 'zsh -f -i' /dev/null`,
	"fish": `echo "${2% *} $(XDG_DATA_DIRS="$1/share" fish -c 'complete --do-complete $argv' "$2" | cut -f1)"`,
}

func TestInstalledFromAClone(t *testing.T) {
	stage := harness.TempDir(t)
	commit := inClone(t, `make install DESTDIR="$1" PREFIX='/opt/cairn'`, stage)
	prefix := filepath.Join(stage, "opt/cairn")
	binary := filepath.Join(prefix, "bin/cairn")
	wantIn(t, here.sh(t, `"$1" version`, binary), "commit "+commit+",")
	t.Run("it does its main job", func(t *testing.T) { serve(t, binary).doMainJob(t) })
	for shell, script := range pressTab {
		t.Run(shell+" completes", func(t *testing.T) {
			for typed, completed := range map[string]string{
				"cairn undel": "cairn undelete", "cairn user key add ada --cannot": "cairn user key add ada --cannot-destroy",
				"cairn check --log-format j": "cairn check --log-format json", "cairn check --key-file /etc/hostna": "cairn check --key-file /etc/hostname",
			} {
				wantIn(t, here.sh(t, `export PATH="$1/bin:$PATH" HOME="$3" TERM=xterm; `+script, prefix, typed, t.TempDir()), completed)
			}
			here.sh(t, `"$1" completion "$2" | cmp - "$3/cmd/cairn/completion/cairn.$2"`, binary, shell, checkout(t))
		})
	}
	if left := here.sh(t, `make -s -C "$1" uninstall DESTDIR="$2" PREFIX=/opt/cairn; find "$2" -type f`, checkout(t), stage); left != "" {
		t.Errorf("make uninstall left:\n%s", left)
	}
}
