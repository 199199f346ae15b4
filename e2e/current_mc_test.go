//go:build clients

package e2e_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/s3"

	"cairn/e2e/harness"
)

// mcLargeSize is past the 16 MiB at which mc uploads in parts.
const mcLargeSize = 17 << 20

// startMc gives mc one alias, "cairn". Without a configuration of ours, it would write aliases for public hosts.
func startMc(t *testing.T) *currentClient {
	t.Helper()
	mc := startCurrentClient(t, "mc")
	configDir := t.TempDir()
	localFile(t, configDir, "config.json", `{"version": "10", "aliases": {}}`)
	mc.setEnv("MC_CONFIG_DIR="+configDir, "MC_UPDATE=off")
	mc.run("alias", "set", "cairn", mc.proxy.URL, mc.key.ID, mc.key.Secret)
	return mc
}

func TestCurrentMcMirrorsWithAttributesInAllThreeDirections(t *testing.T) {
	mc := startMc(t)
	first, second := mc.bucket("first"), mc.bucket("second")
	tree, down := awkwardTree(t, mcLargeSize), t.TempDir()
	const name, mode = "a b.txt", os.FileMode(0o750)
	harness.Must(t, os.Chmod(filepath.Join(tree, name), mode))

	mc.run("mirror", "-a", tree, "cairn/first/tree")
	wantMultipartETag(t, first.expectAwkwardTree("tree/", mcLargeSize))
	mc.run("mirror", "-a", "cairn/first/tree", "cairn/second/tree")
	second.expectAwkwardTree("tree/", mcLargeSize)
	mc.run("mirror", "-a", "cairn/second/tree", down)
	wantSameTree(t, tree, down)

	info, err := os.Stat(filepath.Join(down, name))
	harness.Must(t, err)
	if info.Mode() != mode || !info.ModTime().Equal(awkwardTreeTime) {
		t.Errorf("%s came back with mode %v and time %v, want %v and %v", name, info.Mode(), info.ModTime(), mode, awkwardTreeTime)
	}

	mc.wantNoTransfer("mirror", "-a", tree, "cairn/first/tree")
	mc.wantNoTransfer("mirror", "-a", "cairn/first/tree", "cairn/second/tree")
	mc.wantNoTransfer("mirror", "-a", "cairn/second/tree", down)
	mc.server.MustRun("check", "--deep")
}

func TestCurrentMcCopiesAndMovesBetweenBuckets(t *testing.T) {
	mc := startMc(t)
	first, second := mc.bucket("first"), mc.bucket("second")
	mc.run("cp", "--recursive", awkwardTree(t, mcLargeSize)+"/", "cairn/first/tree/")

	mc.run("cp", "--recursive", "cairn/first/tree/", "cairn/second/copied/")
	second.expectAwkwardTree("copied/", mcLargeSize)

	mc.run("mv", "--recursive", "cairn/first/tree/", "cairn/second/moved/")
	second.expectAwkwardTree("moved/", mcLargeSize)
	first.expectNoAwkwardFiles("tree/")
}

func TestCurrentMcStatShowsAPrivateBucketAsPrivate(t *testing.T) {
	mc := startMc(t)
	mc.run("mb", "--with-versioning", "cairn/first")

	shown := mc.run("stat", "cairn/first")
	for _, want := range []string{"Anonymous: Disabled", "Versioning: Enabled", "Location: us-east-1"} {
		if !strings.Contains(shown, want) {
			t.Errorf("mc stat does not show %q:\n%s", want, shown)
		}
	}
}

func TestCurrentMcSetsAndRemovesExpiryRules(t *testing.T) {
	mc := startMc(t)
	bucket := mc.bucket("first")
	request := &s3.GetBucketLifecycleConfigurationInput{Bucket: bucket.name}

	// To add the second rule, mc reads the first and puts it back.
	mc.run("ilm", "rule", "add", "--prefix", "logs/", "--expire-days", "30", "cairn/first")
	mc.run("ilm", "rule", "add", "--noncurrent-expire-days", "90", "cairn/first")
	stored, err := bucket.GetBucketLifecycleConfiguration(t.Context(), request)
	harness.Must(t, err)
	if len(stored.Rules) != 2 {
		t.Fatalf("the bucket has %d rules, want 2", len(stored.Rules))
	}
	logs, old := stored.Rules[0], stored.Rules[1]
	if logs.Filter == nil || aws.ToString(logs.Filter.Prefix) != "logs/" {
		t.Errorf("the first rule has the filter %+v, want the prefix logs/", logs.Filter)
	}
	if logs.Expiration == nil || aws.ToInt32(logs.Expiration.Days) != 30 {
		t.Errorf("the first rule has the expiration %+v, want 30 days", logs.Expiration)
	}
	if old.NoncurrentVersionExpiration == nil || aws.ToInt32(old.NoncurrentVersionExpiration.NoncurrentDays) != 90 {
		t.Errorf("the second rule has the expiration %+v, want 90 days", old.NoncurrentVersionExpiration)
	}

	mc.run("ilm", "rule", "rm", "--all", "--force", "cairn/first")
	_, err = bucket.GetBucketLifecycleConfiguration(t.Context(), request)
	wantS3Error(t, err, "NoSuchLifecycleConfiguration")
}
