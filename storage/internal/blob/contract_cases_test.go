package blob_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"time"

	"cairn/e2e/harness"
	"cairn/storage/internal/blob"
)

var longAgo = time.Date(2020, 1, 1, 0, 0, 0, 0, time.UTC)

// contract lists what every Backend must do. The last case takes the store away for good.
var contract = []struct {
	name string
	test func(subject)
}{
	{"whole", givesBackWhatWasWritten},
	{"ranges", readsAtAnyOffset},
	{"damage", givesOutNoDamagedBlock},
	{"replace", takesOnlyAVerifiedCopy},
	{"broken", keepsNothingOfABrokenWrite},
	{"remove", removesOnlyWhatItIsTold},
	{"away", isUnavailableWhileAway},
}

func givesBackWhatWasWritten(s subject) {
	for _, size := range []int{1, blob.BlockSize, 8 << 20, twoParts} {
		stored, content := s.store(size)
		s.wantRead(stored, content, nil)
		s.wantError(s.stores.CheckSize(s.t.Context(), stored), nil)
	}
}

func readsAtAnyOffset(s subject) {
	stored, content := s.store(twoParts)
	reader, err := s.stores.NewReader(s.t.Context(), stored)
	harness.Must(s.t, err)
	defer reader.Close()
	for _, offset := range []int64{twoParts - 1, 5, 1 << 20, 2<<20 + 7, 0, 8<<20 - 1} {
		if got, err := reader.From(offset); err != nil || len(got) == 0 || !bytes.HasPrefix(content[offset:], got) {
			s.t.Errorf("at %d: %d other bytes (%v)", offset, len(got), err)
		}
	}
}

func givesOutNoDamagedBlock(s subject) {
	stored, content := s.store(3 << 20)
	flipped := slices.Clone(content)
	flipped[2<<20-1]++
	for _, damaged := range [][]byte{flipped, content[:1<<20], content[:1<<20+9]} {
		s.overwrite(stored.ID, damaged)
		s.wantRead(stored, content[:1<<20], blob.ErrDamaged)
	}
	s.wantError(s.stores.CheckSize(s.t.Context(), stored), blob.ErrDamaged)
}

func takesOnlyAVerifiedCopy(s subject) {
	stored, content := s.store(twoParts)
	s.overwrite(stored.ID, content[:1<<20])
	s.wantError(s.Replace(s.t.Context(), stored, bytes.NewReader(content[:twoParts-1])), blob.ErrWrongCopy)
	s.wantRead(stored, content[:1<<20], blob.ErrDamaged)
	s.wantError(s.Replace(s.t.Context(), stored, bytes.NewReader(content)), nil)
	s.wantRead(stored, content, nil)
	s.wantOnly(stored.ID)
}

func keepsNothingOfABrokenWrite(s subject) {
	broken := errors.New("the client left")
	for _, size := range []int{10, twoParts} {
		_, err := s.Write(s.t.Context(), blob.NewID(), io.MultiReader(bytes.NewReader(make([]byte, size)), iotest.ErrReader(broken)))
		s.wantError(err, broken)
	}
	s.wantOnly()
	s.abandon(blob.NewID())
	harness.Must(s.t, s.Tidy(s.t.Context(), func(_ context.Context, ids []blob.ID) ([]blob.ID, error) { return ids, nil }))
	s.wantOnly()
}

func removesOnlyWhatItIsTold(s subject) {
	gone, _ := s.store(10)
	kept, _ := s.store(20)
	s.wantError(s.Remove(s.t.Context(), gone.ID, blob.NewID()), nil)
	s.wantRead(gone, nil, blob.ErrDamaged)
	s.wantError(s.stores.CheckSize(s.t.Context(), gone), blob.ErrDamaged)
	s.wantOnly(kept.ID)
}

func isUnavailableWhileAway(s subject) {
	stored, content := s.store(10)
	s.takeAway()
	_, read := s.read(stored)
	ctx := s.t.Context()
	for _, err := range []error{read, s.stores.CheckSize(ctx, stored), s.Remove(ctx, stored.ID), s.Replace(ctx, stored, bytes.NewReader(content))} {
		if !errors.Is(err, blob.ErrUnavailable) || errors.Is(err, blob.ErrDamaged) {
			s.t.Errorf("got %v, want only ErrUnavailable", err)
		}
	}
}

func TestABadURLIsRefusedWithoutBeingQuoted(t *testing.T) {
	for _, url := range []string{
		"s3://key:hush@127.0.0.1/bucket", "http://key:hush@127.0.0.1", "http://key:hush/x@127.0.0.1/bucket", "http://key:12/hush@127.0.0.1/bucket",
		"http://key:hush@127.0.0.1/bucket?colour=red", "http://127.0.0.1/bucket/hush", "http://hush@127.0.0.1/bucket",
	} {
		if _, err := blob.ParseAddress(url, blob.Credentials{}); err == nil || strings.Contains(err.Error(), "hush") {
			t.Errorf("%s: got %v", url, err)
		}
	}
}
