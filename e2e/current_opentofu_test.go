//go:build clients

package e2e_test

import (
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"slices"
	"testing"
	"time"

	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

// tofuLargeSize is past the size at which the AWS provider uploads in parts.
const tofuLargeSize = 17 << 20

// startTofu runs OpenTofu in a copy of testdata/opentofu. It can find the installed provider, and no other.
func startTofu(t *testing.T) (tofu *currentClient, dir string) {
	t.Helper()
	tofu = startCurrentClient(t, "tofu")
	dir = t.TempDir()
	harness.Must(t, os.CopyFS(dir, os.DirFS("testdata/opentofu")))
	localFile(t, dir, largeFile, string(noise(tofuLargeSize)))

	// In a mirror, a provider's folder is named after its source address.
	mirror := installedClientPath(t, "plugins")
	sources, err := fs.Glob(os.DirFS(mirror), "*/hashicorp/aws")
	harness.Must(t, err)
	if len(sources) != 1 {
		t.Fatalf("%s holds the AWS providers %q, want one", mirror, sources)
	}
	localFile(t, dir, "source.tf.json", fmt.Sprintf(`{"terraform": {"required_providers": {"aws": {"source": %q}}}}`, sources[0]))
	config := localFile(t, t.TempDir(), "tofurc", fmt.Sprintf("provider_installation {\n filesystem_mirror {\n path = %q\n }\n}\n", mirror))

	tofu.setEnv("TF_CLI_CONFIG_FILE="+config, "CHECKPOINT_DISABLE=1", "TF_INPUT=0", "TF_CLI_ARGS=-no-color")
	// The provider watches new lifecycle rules for a minute, and for three if they come back changed.
	tofu.shell.timeout = 8 * time.Minute
	return tofu, dir
}

func TestCurrentOpenTofuAppliesPlansNoChangesAndDestroys(t *testing.T) {
	tofu, dir := startTofu(t)
	chdir := "-chdir=" + dir
	state := tofu.bucket("state")
	site := sdkBucket{Client: state.Client, t: t, name: new("site")}
	tofu.run(chdir, "init")

	// The first round makes everything, and the second changes it.
	for _, team := range []string{"web", "design"} {
		tofu.run(chdir, "apply", "-auto-approve", "-var", "team="+team)
		wantTofuSite(site, team)
		// With this flag, a plan that holds changes fails.
		tofu.run(chdir, "plan", "-detailed-exitcode", "-var", "team="+team)
	}
	plain := &http.Client{Transport: &http.Transport{DisableKeepAlives: true}}
	listing := plainRequest(t, plain, http.MethodGet, tofu.server.S3URL+"/site", "", "Origin", "https://example.com")
	if listing.status != http.StatusOK || listing.header.Get("Access-Control-Allow-Origin") != "https://example.com" {
		t.Errorf("the ACL and CORS rule should let a page list the bucket, but it got %+v", listing)
	}

	tofu.run(chdir, "destroy", "-auto-approve")
	_, err := site.HeadBucket(t.Context(), &s3.HeadBucketInput{Bucket: site.name})
	wantS3Error(t, err, "NotFound")
	wantTofuStateSavedAndUnlocked(state)
	tofu.server.MustRun("check", "--deep")
}

func wantTofuSite(site sdkBucket, team string) {
	t := site.t
	t.Helper()
	site.expect("a b+c 100%25.html", nil, []byte("Made by "+team))
	wantMultipartETag(t, *site.expect(largeFile, nil, noise(tofuLargeSize)).ETag)

	tagging, err := site.GetBucketTagging(t.Context(), &s3.GetBucketTaggingInput{Bucket: site.name})
	harness.Must(t, err)
	tags := map[string]string{}
	for _, tag := range tagging.TagSet {
		tags[*tag.Key] = *tag.Value
	}
	if diff := cmp.Diff(map[string]string{"team": team, "cost centre": "a+b"}, tags); diff != "" {
		t.Errorf("the bucket's tags differ (-want +got):\n%s", diff)
	}

	lifecycle, err := site.GetBucketLifecycleConfiguration(t.Context(), &s3.GetBucketLifecycleConfigurationInput{Bucket: site.name})
	harness.Must(t, err)
	var rules []string
	for _, rule := range lifecycle.Rules {
		rules = append(rules, *rule.ID)
	}
	if want := []string{"empty-filter", "no-filter", "prefix", "tag", "size", "prefix-and-tags", "sizes"}; !slices.Equal(rules, want) {
		t.Errorf("the bucket has the rules %q, want %q", rules, want)
	}
}

// The bucket is versioned, so its history shows that the lock was taken.
func wantTofuStateSavedAndUnlocked(state sdkBucket) {
	t := state.t
	t.Helper()
	history, err := state.ListObjectVersions(t.Context(), &s3.ListObjectVersionsInput{Bucket: state.name})
	harness.Must(t, err)
	writes := map[string]int{}
	for _, version := range history.Versions {
		writes[*version.Key]++
	}
	if writes["main.tfstate"] == 0 || writes["main.tfstate.tflock"] == 0 {
		t.Errorf("the backend's writes were %v, want the state and its lock", writes)
	}
	state.expectAbsent("main.tfstate.tflock")
}
