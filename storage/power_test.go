package storage_test

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"syscall"
	"testing"

	"cairn/storage"
	"cairn/storage/errs"
	"cairn/storage/internal/blob/blobtest"
	"cairn/storage/postgres"
	"cairn/storage/storagetest"
	"cairn/storage/storagetest/must"
)

// fragile is a store on a disk that can fail, and forgets what was not synced.
type fragile struct {
	*fixture
	disk *blobtest.Disk
}

func newFragile(t *testing.T, open func(testing.TB, *postgres.Database, storage.Config) *storage.Store) fragile {
	disk := new(blobtest.Disk)
	return fragile{disk: disk, fixture: openFixture(t, func(t testing.TB, db *postgres.Database, config storage.Config) *storage.Store {
		config.Disk = disk
		return open(t, db, config)
	}, 0)}
}

func (f *fixture) tryUploadInParts(key string, content []byte) error {
	upload, err := f.StartUpload(f.t.Context(), owner, storage.NewUpload{Bucket: bucket, Key: key})
	if err != nil {
		return err
	}
	ref := storage.UploadRef{Bucket: bucket, Key: key, ID: upload.ID.String()}
	part, err := f.PutPart(f.t.Context(), owner, ref, 1, bytes.NewReader(content), storage.Digests{})
	if err != nil {
		return err
	}
	return errorOf(f.CompleteUpload(f.t.Context(), owner, ref, storage.Completion{Parts: []storage.Part{part}}))
}

// trial puts, uploads in parts, purges and collects with one fault, and then cuts the power.
// It returns the broken promises, and whether the work was long enough to meet the fault.
func (f fragile) trial(fault blobtest.Fault) (reached bool, broken error) {
	name, content := fmt.Sprint(fault), noise(1, 5000)
	f.delete(name+"purged", f.put(name+"purged", string(content)))
	f.disk.Inject(fault)
	outcomes := map[string]error{
		name + "put":   errorOf(f.tryPut(name+"put", content)),
		name + "parts": f.tryUploadInParts(name+"parts", content),
	}
	failures := errors.Join(outcomes[name+"put"], outcomes[name+"parts"], errorOf(f.Collect(f.t.Context(), 0)))
	if reached = f.disk.Inject(blobtest.Fault{}); reached != (failures != nil) {
		broken = fmt.Errorf("the fault was reached: %v, and the callers heard: %w", reached, failures)
	}
	if fault.Lasts {
		must.OK(f.t, f.disk.CutPower())
	}
	must.Get(f.Collect(f.t.Context(), 0))(f.t) // It finishes what the fault interrupted.
	must.OK(f.t, f.disk.CutPower())
	for key, outcome := range outcomes {
		broken = errors.Join(broken, f.wholeIfAcknowledged(key, content, outcome))
		if errors.Is(outcome, syscall.ENOSPC) && !errors.Is(outcome, errs.DiskFull) {
			broken = errors.Join(broken, fmt.Errorf("a full disk was reported as: %w", outcome))
		}
	}
	return reached, broken
}

// wholeIfAcknowledged also requires a refused write to be absent.
func (f *fixture) wholeIfAcknowledged(key string, content []byte, outcome error) error {
	got, err := f.get(key)
	whole, absent := err == nil && bytes.Equal(got, content), errors.Is(err, errs.NoSuchKey)
	if whole && outcome == nil || absent && outcome != nil || (whole || absent) && errors.Is(outcome, errs.OutcomeUnknown) {
		return nil //nolint:nilerr // the errors are the expected ones
	}
	return fmt.Errorf("writing %q gave %w, and reading it gives %d bytes and %w", key, outcome, len(got), err)
}

func TestADiskFaultAtAnyCallIsNeverAcknowledgedAndLosesNothing(t *testing.T) {
	for name, fault := range map[string]blobtest.Fault{
		"the power fails": {Err: syscall.EIO, Lasts: true},
		"one call fails":  {Err: syscall.EIO},
		"the disk fills":  {Err: syscall.ENOSPC},
	} {
		t.Run(name, func(t *testing.T) {
			f := newFragile(t, storagetest.Open) // Its check finds a removed file that came back.
			for reached := true; reached; {
				fault.Call++
				var broken error
				if reached, broken = f.trial(fault); broken != nil {
					t.Fatalf("at call %d: %v", fault.Call, broken)
				}
			}
		})
	}
}

func TestThePowerCutNoticesEachSyncThatIsLeftOut(t *testing.T) {
	for name, depth := range map[string]string{"the root": "", "the subdirectory": "???", "the file": "???/*"} {
		t.Run(name, func(t *testing.T) {
			f := newFragile(t, storagetest.OpenUnchecked)
			f.disk.Skip = func(path string) bool { return must.Get(filepath.Match(filepath.Join(f.blobDir, depth), path))(t) }
			if _, broken := f.trial(blobtest.Fault{}); !errors.Is(broken, errs.Damaged) {
				t.Errorf("got %v, want an acknowledged write found damaged", broken)
			}
		})
	}
}
