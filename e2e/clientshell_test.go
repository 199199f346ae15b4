package e2e_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"
	"time"

	"cairn/e2e/harness"
)

// clientShell runs S3 clients in an empty home, so that they see none of the
// developer's settings or credentials, and change none.
type clientShell struct {
	t   *testing.T
	env []string
	// timeout limits each run of a program.
	timeout time.Duration
}

func newClientShell(t *testing.T, env ...string) clientShell {
	home := t.TempDir()
	env = append(env, "HOME="+home, "TMPDIR="+home, "PATH="+os.Getenv("PATH"), "LC_ALL=C.UTF-8", "AWS_EC2_METADATA_DISABLED=true", "AWS_PAGER=")
	return clientShell{t: t, env: env, timeout: 2 * time.Minute}
}

// signedInShell gives every client the key, and rclone the remote "cairn:".
func signedInShell(t *testing.T, server *harness.Server, key harness.Key) clientShell {
	return newClientShell(t,
		"AWS_ACCESS_KEY_ID="+key.ID, "AWS_SECRET_ACCESS_KEY="+key.Secret, "AWS_DEFAULT_REGION=us-east-1", "AWS_MAX_ATTEMPTS=1",
		"RCLONE_CONFIG_CAIRN_TYPE=s3", "RCLONE_CONFIG_CAIRN_PROVIDER=Other", "RCLONE_CONFIG_CAIRN_ENDPOINT="+server.S3URL,
		"RCLONE_CONFIG_CAIRN_ACCESS_KEY_ID="+key.ID, "RCLONE_CONFIG_CAIRN_SECRET_ACCESS_KEY="+key.Secret,
		"RCLONE_RETRIES=1", "RCLONE_LOW_LEVEL_RETRIES=1",
		"RESTIC_REPOSITORY=s3:"+server.S3URL+"/restic", "RESTIC_PASSWORD=for this test only")
}

// run returns the standard output of a program that has to succeed.
func (s clientShell) run(program string, args ...string) string {
	s.t.Helper()
	ctx, cancel := context.WithTimeout(s.t.Context(), s.timeout)
	defer cancel()
	var stderr strings.Builder
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Env, cmd.Stderr, cmd.WaitDelay = s.env, &stderr, time.Second
	output, err := cmd.Output()
	if err != nil {
		s.t.Fatalf("%s %q: %v\n%.2000s\n%.3000s", program, args, err, output, stderr.String())
	}
	return string(output)
}
