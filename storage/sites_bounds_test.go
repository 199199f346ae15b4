package storage_test

import (
	"bytes"
	"context"
	"encoding/json"
	"io"
	"strings"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/replica"
	"cairn/storage/storagetest"
)

const unlinked = "unlinked"

// blobSizes are those of a blob in its row and of one in a file.
var blobSizes = []int{100, 5000}

// putUnlinked puts a file in the bucket that has no link, and describes its blob.
func (f *fixture) putUnlinked(content []byte) blob.Blob {
	f.t.Helper()
	written, err := f.Put(f.t.Context(), owner, storage.PutRequest{Bucket: unlinked, Key: "secret", Body: bytes.NewReader(content)})
	f.succeed(err)
	return blob.Blob{ID: written.Content.Blob, Size: written.Size, BlockCRCs: blob.DigestOf(content).BlockCRCs}
}

// callAsPrimary makes a call to a secondary by hand, and returns the whole reply.
func (f *fixture) callAsPrimary(op string, fields map[string]any, content []byte) (string, error) {
	f.t.Helper()
	linked, err := f.Bucket(f.t.Context(), owner, bucket)
	f.succeed(err)
	fields["family"] = linked.Replication.Family
	fields["term"] = linked.Replication.Term
	var body, reply bytes.Buffer
	f.succeed(json.NewEncoder(&body).Encode(fields))
	body.Write(content)
	err = f.ServeSite(f.t.Context(), linkKey, bucket, op, &body, &reply)
	return reply.String(), err
}

func TestALinkedSiteCannotReadABlobOfAnotherBucket(t *testing.T) {
	_, primary, secondary := twoSites(t)
	secondary.addBucket(unlinked)
	for _, size := range blobSizes {
		own, err := primary.tryPut("k", noise(1, size))
		secondary.succeed(err)
		primary.send()
		secret := secondary.putUnlinked(noise(2, size))

		_, err = secondary.callAsPrimary("get-blob", map[string]any{"blob": blob.Blob{ID: secret.ID}}, nil)
		secondary.wantError(err, errs.Sites)
		reply, err := secondary.callAsPrimary("get-blob", map[string]any{"blob": blob.Blob{ID: own.Content.Blob}}, nil)
		if err != nil || !strings.HasSuffix(reply, string(noise(1, size))) {
			t.Errorf("the bucket's own blob was not served: %v", err)
		}

		export := keymap.Export{Positions: []keymap.Position{{Key: "k", Seq: own.Seq}}, Inline: []blob.ID{secret.ID}}
		reply, err = secondary.callAsPrimary("export", map[string]any{"export": export}, nil)
		if err != nil || strings.Contains(reply, secret.ID.String()) {
			t.Errorf("the export is %s, with error %v", reply, err)
		}
	}
}

func TestALinkedSiteCannotReferToABlobWhoseBytesItLacks(t *testing.T) {
	_, primary, secondary := twoSites(t)
	secondary.addBucket(unlinked)
	for _, size := range blobSizes {
		model, err := primary.tryPut("unsent", nil)
		secondary.succeed(err)
		secret, guess := secondary.putUnlinked(noise(1, size)), noise(2, size)
		entry := &keymap.Shipped{Owner: owner.UserID, Size: secret.Size, Stretches: []keymap.Stretch{{Blob: secret.ID, Length: secret.Size}}}
		parcel := keymap.Exported{Keys: []keymap.KeyRecords{{Key: "stolen", Records: []keymap.Record{{Seq: model.Seq, Entry: entry}}}}}
		guessed := blob.Blob{ID: secret.ID, Size: secret.Size, BlockCRCs: blob.DigestOf(guess).BlockCRCs, Data: guess}

		_, err = secondary.callAsPrimary("put-blob", map[string]any{"blob": secret}, guess)
		secondary.wantError(err, errs.Sites)
		for _, inline := range [][]blob.Blob{nil, {secret}, {guessed}} {
			parcel.Blobs = inline
			secondary.succeed(errorOf(secondary.callAsPrimary("merge", map[string]any{"parcel": parcel}, nil)))
			secondary.wantKeys()
		}
	}
}

func TestASecondaryCannotAskForABlobOfAnotherBucketAsLacking(t *testing.T) {
	n, primary, _ := twoSites(t)
	primary.addBucket(unlinked)
	var secrets []blob.ID
	for _, size := range blobSizes {
		secrets = append(secrets, primary.putUnlinked(noise(1, size)).ID)
	}
	lacking, err := json.Marshal(map[string]any{"receipt": map[string]any{"refused": map[string]any{"k": map[string]any{"blobs": secrets}}}})
	primary.succeed(err)
	var merges int
	primary.config.Sites.Dial = func(to replica.Endpoint) replica.Caller {
		return func(ctx context.Context, call replica.Call) (io.ReadCloser, error) {
			for _, id := range secrets {
				if bytes.Contains(call.Line, []byte(id.String())) {
					t.Errorf("a call to %s carries the other bucket's blob", call.Op)
				}
			}
			if call.Op != "merge" {
				return n.dial(to)(ctx, call)
			}
			merges++
			return io.NopCloser(strings.NewReader(string(lacking) + "\n")), nil
		}
	}
	primary.put("k", tenBytes)
	primary.succeed(primary.anotherNode().SendChanges(t.Context()))
	if merges == 0 {
		t.Error("the secondary was never asked")
	}
}

func TestALinkedSiteCannotTouchTheRepairOfAnotherBucketsBlob(t *testing.T) {
	_, _, secondary := twoSites(t)
	secondary.addBucket(unlinked)
	content := noise(1, 5000)
	secret := secondary.putUnlinked(content)
	storagetest.FlipLastByte(t, secondary.blobFiles()[0])
	secondary.wantError(errorOf(secondary.read(owner, storage.Ref{Bucket: unlinked, Key: "secret"})), errs.Damaged)

	secondary.succeed(errorOf(secondary.callAsPrimary("no-copy", map[string]any{"blob": secret, "reason": "planted"}, nil)))
	if found := secondary.findings(); len(found) != 1 || found[0].LastError != "" {
		t.Errorf("the findings are %+v", found)
	}
	_, err := secondary.callAsPrimary("put-blob", map[string]any{"blob": secret}, content)
	secondary.wantError(err, errs.Damaged)
	if len(secondary.findings()) != 1 {
		t.Fatal("the other site replaced the blob")
	}
	storagetest.FlipLastByte(t, secondary.blobFiles()[0])
	secondary.runWorker("repairs")
}

func TestALinkedSiteCannotWriteOverAnUploadInProgress(t *testing.T) {
	_, _, secondary := twoSites(t)
	secondary.addBucket(unlinked)
	content, planted := noise(1, 10_000), noise(2, 5000)
	interfere := midway(func() {
		described := blob.Blob{Size: int64(len(planted)), BlockCRCs: blob.DigestOf(planted).BlockCRCs}
		if err := secondary.db.GetContext(t.Context(), &described.ID, `SELECT id FROM blobs`); err != nil {
			t.Error(err)
		}
		if _, err := secondary.callAsPrimary("put-blob", map[string]any{"blob": described}, planted); err == nil {
			t.Error("the other site's bytes were taken")
		}
	})
	body := io.MultiReader(bytes.NewReader(content[:5000]), interfere, bytes.NewReader(content[5000:]))
	secondary.succeed(errorOf(secondary.Put(t.Context(), owner, storage.PutRequest{Bucket: unlinked, Key: "k", Body: body})))
}

func TestABlobThatTwoLinkedBucketsShareArrivesInBothAndIsStoredOnce(t *testing.T) {
	n, primary, secondary := twoSites(t)
	n.start("second")
	for _, size := range blobSizes {
		primary.put("k", string(noise(1, size)))
		primary.send()
		primary.succeed(errorOf(primary.Copy(t.Context(), owner, storage.CopyRequest{From: ref("k", ""), Bucket: "second", Key: "copy"})))
		primary.send()
		n.wantAgreement("second")
	}
	if stored := secondary.count(`SELECT count(*) FROM blobs`); stored != len(blobSizes) {
		t.Errorf("the secondary has %d blobs", stored)
	}
}

func TestACompositeTravelsWithoutTheNamesOfOtherBucketsFiles(t *testing.T) {
	_, primary, secondary := twoSites(t)
	primary.addBucket(unlinked)
	primary.putUnlinked([]byte("hidden"))
	own := keymap.Component{Bucket: bucket, Key: "own", VersionID: primary.put("own", tenBytes), Size: 10}
	sources := []storage.ComposeSource{{Ref: ref("own", "")}, {Ref: storage.Ref{Bucket: unlinked, Key: "secret"}}}
	primary.succeed(errorOf(primary.Compose(t.Context(), owner, storage.ComposeRequest{Bucket: bucket, Key: "k", Sources: sources})))
	primary.send()

	object, err := secondary.Stat(t.Context(), owner, ref("k", ""))
	secondary.succeed(err)
	assembly, err := secondary.Assembly(t.Context(), object)
	secondary.succeed(err)
	if got := assembly.Sources; len(got) != 2 || got[0] != own || got[1] != (keymap.Component{Size: 6}) {
		t.Errorf("the secondary knows the sources as %+v", got)
	}
}
