package replica_test

import (
	"bytes"
	"context"
	"encoding/base64"
	"encoding/json"
	"io"
	"slices"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres/pgtest"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
)

func TestMain(m *testing.M) { pgtest.Main(m) }

// No capability of this build is required yet. These tests invent one, which a version
// or a bucket uses by having the tag "retain".
var retention = replica.Capability{
	Name: "retention", Feature: "retention dates", Required: true,
	InBucket: func(bucket keymap.BucketState) bool { return bucket.Settings.Tags["retain"] != "" },
	InRecord: func(record keymap.Record) bool { return record.Entry != nil && record.Entry.Tags["retain"] != "" },
}

var (
	retained = map[string]string{"retain": "for ever"}
	admin    = access.Actor{UserID: "admin-id", Name: "admin", Admin: true, KeyID: "LINK"}
)

const (
	bucket           = "bucket"
	upgradeTheOther  = "the other site runs an older Cairn, which cannot honour retention dates; upgrade Cairn at the other site"
	upgradeTheCaller = "the calling site runs an older Cairn, which cannot honour retention dates; upgrade Cairn at the calling site"
)

// site is a real store, which calls its peer within the process.
type site struct {
	*storage.Store
	t    *testing.T
	peer *site
	// isOld makes the site act as the first release does: it neither sends nor reads a version or capabilities.
	isOld bool
	// calls has each call that the site has received.
	calls []replica.Call
}

// newPair returns a site that knows of retention and one that does not. Clearing isOld upgrades the latter.
func newPair(t *testing.T) (current, old *site) {
	t.Parallel()
	current, old = newSite(t, "current"), newSite(t, "old")
	current.peer, old.peer = old, current
	old.isOld = true
	return current, old
}

func newSite(t *testing.T, name string) *site {
	s := &site{t: t}
	s.Store = storagetest.Open(t, pgtest.New(t), storage.Config{
		Secrets: unsealedSecrets{},
		Sites: replica.Config{
			Name: name, Capabilities: replica.Capabilities{retention},
			Dial: func(replica.Endpoint) replica.Caller { return s.callPeer },
		},
	})
	return s
}

type unsealedSecrets struct{}

func (unsealedSecrets) Seal(_, secret string) []byte                   { return []byte(secret) }
func (unsealedSecrets) Unseal(_ string, sealed []byte) (string, error) { return string(sealed), nil }

func (s *site) callPeer(ctx context.Context, call replica.Call) (io.ReadCloser, error) {
	s.peer.calls = append(s.peer.calls, call)
	body := io.Reader(bytes.NewReader(s.sendLine(call.Line)))
	if call.Content != nil {
		body = io.MultiReader(body, call.Content)
	}
	var reply bytes.Buffer
	if err := s.peer.ServeSite(ctx, admin, bucket, call.Op, body, &reply); err != nil {
		return nil, replica.Refusal(err.Error())
	}
	line, err := reply.ReadBytes('\n')
	return io.NopCloser(io.MultiReader(bytes.NewReader(s.peer.sendLine(line)), &reply)), err
}

// sendLine returns a line from this site as its peer understands it.
func (s *site) sendLine(line []byte) []byte {
	if !s.isOld && !s.peer.isOld {
		return line
	}
	var fields map[string]json.RawMessage
	s.succeed(json.Unmarshal(line, &fields))
	delete(fields, "requires")
	if s.isOld {
		delete(fields, "protocol")
		delete(fields, "oldest_protocol")
		delete(fields, "capabilities")
	}
	line, err := json.Marshal(fields)
	s.succeed(err)
	return append(line, '\n')
}

func (s *site) succeed(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *site) wantRefusal(err error, message string) {
	s.t.Helper()
	if err == nil || !strings.Contains(err.Error(), message) {
		s.t.Fatalf("got the error %v, want %q", err, message)
	}
}

func (s *site) createBucket(tags map[string]string) {
	s.t.Helper()
	_, err := s.CreateBucket(s.t.Context(), admin, storage.NewBucket{Name: bucket, Versioned: true, Tags: tags})
	s.succeed(err)
}

func (s *site) link() error {
	to := replica.Endpoint{URL: "http://peer.invalid", Bucket: bucket, AccessKey: admin.KeyID, Secret: "secret"}
	_, err := s.AddLink(s.t.Context(), admin, replica.NewLink{Bucket: bucket, Name: "peer", To: to})
	return err
}

func (s *site) put(key string, tags map[string]string) {
	s.t.Helper()
	_, err := s.Put(s.t.Context(), admin, storage.PutRequest{Bucket: bucket, Key: key, Body: strings.NewReader("content of " + key), Tags: tags})
	s.succeed(err)
}

func (s *site) promote() {
	s.t.Helper()
	_, err := s.Promote(s.t.Context(), admin, bucket)
	s.succeed(err)
}

func (s *site) reconcile() error {
	_, err := s.Reconcile(s.t.Context(), admin, bucket, "")
	return err
}

func (s *site) status() storage.SiteStatus {
	s.t.Helper()
	status, err := s.SitesOf(s.t.Context(), admin, bucket)
	s.succeed(err)
	return status
}

func (s *site) wantKeys(want ...string) {
	s.t.Helper()
	listed, err := s.List(s.t.Context(), admin, storage.ListQuery{Bucket: bucket})
	s.succeed(err)
	var got []string
	for _, item := range listed.Items {
		got = append(got, item.Key)
	}
	if !slices.Equal(got, want) {
		s.t.Fatalf("the site has the keys %q, want %q", got, want)
	}
}

func (s *site) wantBucketRetained(want bool) {
	s.t.Helper()
	if tags := s.status().Tags; (tags["retain"] != "") != want {
		s.t.Fatalf("the bucket has the tags %v", tags)
	}
}

func (s *site) received(text string) bool {
	return slices.ContainsFunc(s.calls, func(call replica.Call) bool { return bytes.Contains(call.Line, []byte(text)) })
}

func TestAVersionThatTheSecondaryCannotHonourWaitsForItsUpgrade(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.put("ordinary", nil)
	current.put("retained", retained)
	current.succeed(current.SendChanges(t.Context()))

	old.wantKeys("ordinary")
	if old.received("retained") || old.received(base64.StdEncoding.EncodeToString([]byte("content of retained"))) {
		t.Error("the old site was sent the retained version or its bytes")
	}
	if problem := current.status().Links[0].Problem(); !strings.Contains(problem, upgradeTheOther) {
		t.Errorf("the link's problem is %q", problem)
	}
	current.wantRefusal(current.reconcile(), upgradeTheOther)

	old.isOld = false
	current.succeed(current.reconcile())
	old.wantKeys("ordinary", "retained")
	if !old.received(`"requires":["retention"]`) {
		t.Error("no call said that it requires the capability")
	}
}

func TestAChangeThatRequiresNothingCostsOneCall(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.put("ordinary", nil)
	old.calls = nil
	current.succeed(current.SendChanges(t.Context()))
	old.wantKeys("ordinary")
	if len(old.calls) != 1 {
		t.Errorf("the change took %d calls", len(old.calls))
	}
}

func TestSettingsThatTheSecondaryCannotHonourStopTheLink(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.succeed(current.SetBucketTags(t.Context(), admin, bucket, retained))
	current.put("ordinary", nil)

	current.wantRefusal(current.SendChanges(t.Context()), upgradeTheOther)
	old.wantKeys()
	old.wantBucketRetained(false)

	old.isOld = false
	current.succeed(current.SendChanges(t.Context()))
	old.wantKeys("ordinary")
	old.wantBucketRetained(true)
}

func TestALinkIsNotAddedToASiteThatCannotHonourTheSettings(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(retained)
	current.wantRefusal(current.link(), upgradeTheOther)
	old.wantBucketRetained(false)
	if links := current.status().Links; len(links) != 0 {
		t.Errorf("the refusal left the links %+v", links)
	}

	old.isOld = false
	current.succeed(current.link())
	old.wantBucketRetained(true)
}

func TestAStoppedLinkStillLearnsOfAPromotion(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.succeed(current.SetBucketTags(t.Context(), admin, bucket, retained))
	old.promote()

	current.wantRefusal(current.SendChanges(t.Context()), upgradeTheOther)
	if status := current.status(); !status.IsSecondary() {
		t.Error("the former primary has not stepped down")
	}
}

func TestAnOldPrimaryCannotFetchWhatItCannotHonour(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.put("retained", retained)
	old.promote()
	old.succeed(old.link())

	old.wantRefusal(old.reconcile(), upgradeTheCaller)
	old.wantKeys()

	old.isOld = false
	old.succeed(old.reconcile())
	old.wantKeys("retained")
}

func TestAnOldPrimaryCannotOverwriteSettingsThatItCannotHonour(t *testing.T) {
	current, old := newPair(t)
	current.createBucket(nil)
	current.succeed(current.link())
	current.succeed(current.SetBucketTags(t.Context(), admin, bucket, retained))
	old.promote()
	old.succeed(old.SetBucketTags(t.Context(), admin, bucket, map[string]string{"set": "later"}))

	old.wantRefusal(old.link(), upgradeTheCaller)
	current.wantBucketRetained(true)
}

func TestADeposedOldPrimaryHandsOverItsVersionsButNotItsSettings(t *testing.T) {
	current, old := newPair(t)
	old.createBucket(nil)
	old.succeed(old.link())
	current.promote()
	current.succeed(current.SetBucketTags(t.Context(), admin, bucket, retained))
	old.succeed(old.SetBucketTags(t.Context(), admin, bucket, map[string]string{"set": "later"}))
	old.put("unsent", nil)

	old.succeed(old.SendChanges(t.Context()))
	if status := old.status(); !status.IsSecondary() {
		t.Error("the former primary has not stepped down")
	}
	current.wantKeys("unsent")
	current.wantBucketRetained(true)
	old.wantBucketRetained(false)
}

func TestACallThatTheSiteCannotUnderstandChangesNothing(t *testing.T) {
	t.Parallel()
	s := newSite(t, "called")
	attach := func(fields string) error {
		line := `{` + fields + `, "family": "f", "term": 4294967297, "state": {"settings": {"versioning": "enabled"}}}` + "\n"
		return s.ServeSite(t.Context(), admin, bucket, "attach", strings.NewReader(line), io.Discard)
	}
	s.wantRefusal(attach(`"protocol": 2, "requires": ["retention", "time-travel"]`),
		`the called site does not know "time-travel", which the calling site requires; upgrade Cairn at the called site`)
	s.wantRefusal(attach(`"protocol": 100, "oldest_protocol": 99`), "needs at least version 99; upgrade Cairn at the called site")
	if _, err := s.SitesOf(t.Context(), admin, bucket); err == nil {
		t.Error("a refused call created the bucket")
	}
	s.succeed(attach(`"protocol": 100, "oldest_protocol": 1, "capabilities": ["time-travel"], "requires": ["retention"]`))
}

func TestAReplyThatRequiresAnUnknownCapabilityIsRefused(t *testing.T) {
	t.Parallel()
	reply := func(context.Context, replica.Call) (io.ReadCloser, error) {
		return io.NopCloser(strings.NewReader(`{"protocol": 2, "requires": ["time-travel"]}` + "\n")), nil
	}
	s := &site{t: t, Store: storagetest.Open(t, pgtest.New(t), storage.Config{
		Secrets: unsealedSecrets{}, Sites: replica.Config{Name: "caller", Dial: func(replica.Endpoint) replica.Caller { return reply }},
	})}
	s.createBucket(nil)
	s.wantRefusal(s.link(), `this site does not know "time-travel", which the other site requires; upgrade Cairn at this site`)
}
