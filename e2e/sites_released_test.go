package e2e_test

import (
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/aws/aws-sdk-go-v2/aws"
	"github.com/aws/aws-sdk-go-v2/service/s3"
	"github.com/aws/aws-sdk-go-v2/service/s3/types"
	"github.com/google/go-cmp/cmp"

	"cairn/e2e/harness"
)

func TestLinksToAndFromTheReleasedBinary(t *testing.T) {
	t.Parallel()
	released := startBuild(t, "released", harness.ReleasedBinary(t))
	current := startBuild(t, "current", harness.Binary(t))

	t.Run("from the release", func(t *testing.T) { replicateAndFailOver(t, "from-release", released, current) })
	t.Run("to the release", func(t *testing.T) { replicateAndFailOver(t, "to-release", current, released) })
	t.Run("features that the release lacks", func(t *testing.T) { sendNewerFeatures(t, current, released) })

	for _, site := range []*buildSite{released, current} {
		site.run(t, "", "check", "--deep")
		if log := site.log(); strings.Contains(log, "level=ERROR") {
			t.Errorf("the %s site logged an error:\n%s", site.name, log)
		}
	}
}

func replicateAndFailOver(t *testing.T, name string, first, second *buildSite) {
	primary := newSDKBucket(t, first.client, name)
	secondary := sdkBucket{Client: second.client, t: t, name: &name}

	// The first reconciliation copies what is older than the link.
	purgedLater := primary.put("history", []byte("first"))
	primary.put("history", noise(300_000))
	primary.put("deleted before", []byte("hidden"))
	primary.remove("deleted before", nil)
	first.link(t, name, second)
	first.run(t, "", "replica", "reconcile", name)
	wantSameVersions(t, primary, secondary, 4)

	// The link is synchronous, so each of these has arrived when its request returns.
	primary.put("large", noise(1_200_000))
	primary.remove("large", nil)
	primary.remove("history", purgedLater)
	tagBucket(primary, "before the failover")
	wantSameVersions(t, primary, secondary, 5)
	wantBucketTag(secondary, "before the failover")

	second.run(t, "", "replica", "promote", name, "--yes")
	primary, secondary = secondary, primary
	primary.put("after", []byte("the failover"))
	second.link(t, name, first)
	second.run(t, "", "replica", "reconcile", name)
	tagBucket(primary, "after the failover")
	wantS3Error(t, secondary.tryPut("refused"), "AccessDenied")
	wantSameVersions(t, primary, secondary, 6)
	wantBucketTag(secondary, "after the failover")
}

// sendNewerFeatures pins what docs/sites.md says of a link to the first release.
func sendNewerFeatures(t *testing.T, current, released *buildSite) {
	ctx, name, key := t.Context(), "newer-features", "labelled"
	primary := newSDKBucket(t, current.client, name)
	secondary := sdkBucket{Client: released.client, t: t, name: &name}
	current.link(t, name, released)

	put, err := primary.PutObject(ctx, &s3.PutObjectInput{
		Bucket: &name, Key: &key, Body: strings.NewReader("content"),
		StorageClass: types.StorageClassStandardIa, ChecksumAlgorithm: types.ChecksumAlgorithmSha512,
	})
	harness.Must(t, err)
	_, err = primary.PutBucketOwnershipControls(ctx, &s3.PutBucketOwnershipControlsInput{
		Bucket:            &name,
		OwnershipControls: &types.OwnershipControls{Rules: []types.OwnershipControlsRule{{ObjectOwnership: types.ObjectOwnershipObjectWriter}}},
	})
	harness.Must(t, err)
	tagBucket(primary, "beside the controls")
	current.run(t, "", "replica", "reconcile", name)

	wantSameVersions(t, primary, secondary, 1)
	wantBucketTag(secondary, "beside the controls")
	head := &s3.HeadObjectInput{Bucket: &name, Key: &key, ChecksumMode: types.ChecksumModeEnabled}
	copied, err := secondary.HeadObject(ctx, head)
	harness.Must(t, err)
	if got := aws.ToString(copied.ChecksumSHA512); got == "" || got != aws.ToString(put.ChecksumSHA512) {
		t.Errorf("the release has the checksum %q, want %q", got, aws.ToString(put.ChecksumSHA512))
	}

	// The release's replies lack the labels, and must not take them from the primary.
	original, err := primary.HeadObject(ctx, head)
	harness.Must(t, err)
	if original.StorageClass != types.StorageClassStandardIa {
		t.Errorf("the primary now has the storage class %q", original.StorageClass)
	}
	_, err = primary.GetBucketOwnershipControls(ctx, &s3.GetBucketOwnershipControlsInput{Bucket: &name})
	harness.Must(t, err)
	for _, capability := range []string{"storage-class", "bucket-controls"} {
		if count := strings.Count(current.log(), "capability="+capability); count != 1 {
			t.Errorf("the primary warned %d times that the release lacks %s, want once", count, capability)
		}
	}
}

func wantSameVersions(t *testing.T, primary, secondary sdkBucket, count int) {
	t.Helper()
	want := primary.everything()
	if len(want) != count {
		t.Fatalf("the primary has %d versions and markers, want %d: %q", len(want), count, want)
	}
	if diff := cmp.Diff(want, secondary.everything()); diff != "" {
		t.Fatalf("the secondary differs from the primary:\n%s", diff)
	}
}

func tagBucket(bucket sdkBucket, value string) {
	bucket.t.Helper()
	_, err := bucket.PutBucketTagging(bucket.t.Context(), &s3.PutBucketTaggingInput{
		Bucket: bucket.name, Tagging: &types.Tagging{TagSet: []types.Tag{{Key: new("set"), Value: &value}}},
	})
	harness.Must(bucket.t, err)
}

func wantBucketTag(bucket sdkBucket, value string) {
	bucket.t.Helper()
	got, err := bucket.GetBucketTagging(bucket.t.Context(), &s3.GetBucketTaggingInput{Bucket: bucket.name})
	harness.Must(bucket.t, err)
	if len(got.TagSet) != 1 || aws.ToString(got.TagSet[0].Value) != value {
		bucket.t.Fatalf("the bucket does not have the one tag %q: %+v", value, got.TagSet)
	}
}

// buildSite is a running site whose server and commands all use one build of cairn.
// A harness.Peer runs this checkout's build, whose first command would upgrade a released site's database.
type buildSite struct {
	name, binary, dataDir string
	logPath, s3URL        string
	key                   harness.Key
	client                *s3.Client
}

var s3EndpointLine = regexp.MustCompile(`Its S3 endpoint is at (\S+)\n`)

func startBuild(t *testing.T, name, binary string) *buildSite {
	t.Helper()
	directory := harness.NewSite(t)
	s := &buildSite{name: name, binary: binary, dataDir: directory.DataDir, logPath: filepath.Join(t.TempDir(), "serve.log")}
	log, err := os.Create(s.logPath)
	harness.Must(t, err)
	defer log.Close()

	// The end of the test's context stops the server.
	server := s.command(t, "serve", "--listen", "127.0.0.1:0", "--s3-listen", "127.0.0.1:0", "--site-name", name)
	server.Stdout, server.Stderr = log, log
	harness.Must(t, server.Start())
	t.Cleanup(func() {
		_ = server.Wait() // It reports the end of the context.
		if t.Failed() {
			t.Logf("the %s site's log:\n%s", name, s.log())
		}
	})
	harness.WaitFor(t, "the "+name+" site to start", func() bool { return s3EndpointLine.MatchString(s.log()) })
	s.s3URL = s3EndpointLine.FindStringSubmatch(s.log())[1]

	added := s.run(t, "", "user", "add", "root", "--email", "root@example.com", "--admin", "--key", "--json")
	harness.Must(t, json.Unmarshal(added, &s.key))
	s.client = (&harness.Server{Site: directory, S3URL: s.s3URL}).S3Client(s.key)
	return s
}

// command leaves out the developer's own CAIRN_* variables, which may name real data.
func (s *buildSite) command(t *testing.T, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), s.binary, slices.Concat([]string{"--data", s.dataDir}, args)...)
	cmd.Env = slices.DeleteFunc(os.Environ(), func(variable string) bool {
		return strings.HasPrefix(variable, "CAIRN_") && !strings.HasPrefix(variable, "CAIRN_POSTGRES_BIN=")
	})
	cmd.Dir = "/"
	cmd.Cancel = func() error { return cmd.Process.Signal(syscall.SIGTERM) }
	return cmd
}

// run runs a command that has to succeed, and returns its standard output.
func (s *buildSite) run(t *testing.T, input string, args ...string) []byte {
	t.Helper()
	var stderr strings.Builder
	cmd := s.command(t, args...)
	cmd.Stdin = strings.NewReader(input)
	cmd.Stderr = &stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatalf("cairn %q at the %s site: %v\n%s", args, s.name, err, stderr.String())
	}
	return output
}

// link adds a synchronous link to the bucket of the same name at another site.
func (s *buildSite) link(t *testing.T, bucket string, to *buildSite) {
	t.Helper()
	s.run(t, to.key.Secret+"\n", "replica", "add", bucket, to.name,
		"--endpoint", to.s3URL, "--bucket", bucket, "--access-key", to.key.ID, "--secret-stdin", "--sync")
}

func (s *buildSite) log() string {
	content, _ := os.ReadFile(s.logPath) // A log that cannot be read fails the wait for the server.
	return string(content)
}
