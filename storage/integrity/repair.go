package integrity

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"io"
	"time"

	"cairn/storage/internal/blob"
	"cairn/storage/internal/keymap"
	"cairn/storage/worker"
)

const (
	repairPage = 100
	// The wait after a failed repair doubles from the first to the longest.
	firstWait   = 10 * time.Second
	longestWait = time.Hour
)

// ErrNoCopy is why a repair fails on a site that has no other to ask.
var ErrNoCopy = errors.New("no other site holds a copy")

// Repairer returns the worker that tries the repairs that are due. A pass that a person asked for tries all
// of them, due or not.
func (s *Service) Repairer() worker.Worker {
	return worker.Worker{
		Name: RepairName, Title: "Repairing", Unit: "attempt", Every: time.Minute, Run: s.repairAll,
		Urgent: func(ctx context.Context, _ *worker.Pass) (bool, error) {
			return s.Keymap.RepairIsDue(ctx, s.Keymap.Clock.Now())
		},
	}
}

func (s *Service) repairAll(ctx context.Context, pass *worker.Pass) error {
	var after blob.ID
	var dueBy time.Time
	if pass.Trigger != worker.OnRequest && pass.Trigger != worker.OnCommand {
		dueBy = s.Keymap.Clock.Now()
	}
	if err := pass.Load(&after); err != nil {
		return err
	}
	if err := s.Keymap.DropUnusedDamage(ctx); err != nil {
		return err
	}
	if dueBy.IsZero() && after == (blob.ID{}) {
		if err := s.Keymap.ForgetBlobRequests(ctx); err != nil {
			return err
		}
	}
	for {
		tasks, err := s.Keymap.Damages(ctx, after, dueBy, repairPage)
		if err != nil || len(tasks) == 0 {
			return err
		}
		for _, task := range tasks {
			if err := s.repair(ctx, task, pass); err != nil {
				return err
			}
			after = task.Blob
			pass.Items++
			if err := pass.Save(ctx, after); err != nil {
				return err
			}
		}
	}
}

// repair makes one attempt at a damaged blob. It verifies the blob again first, since the fault may have
// passed, or someone may have put the file back by hand.
func (s *Service) repair(ctx context.Context, task keymap.Damage, pass *worker.Pass) error {
	defer s.Pin(task.Blob)()
	stored, err := s.Keymap.ReferencedBlob(ctx, task.Blob)
	if err != nil {
		return err
	}
	var fault error   // what is wrong with the blob
	var failure error // why it could not be repaired
	if stored != nil {
		_, fault = s.Verify(ctx, *stored)
	}
	if errors.Is(fault, blob.ErrUnavailable) {
		failure = fault
	} else if fault != nil {
		failure = s.fetchAndReplace(ctx, *stored)
	}
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case failure != nil:
		wait := min(firstWait<<min(task.Attempts, 16), longestWait)
		return s.Keymap.PostponeRepair(ctx, task.Blob, s.Keymap.Clock.Now().Add(wait), Describe(failure))
	case fault != nil:
		pass.Bytes += stored.Size
		return s.closeRepaired(ctx, task.Blob)
	}
	return s.Keymap.CloseDamage(ctx, task.Blob, false)
}

func (s *Service) closeRepaired(ctx context.Context, id blob.ID) error {
	s.Log.WarnContext(ctx, "a damaged blob was replaced with another site's copy", "blob", id)
	return s.Keymap.CloseDamage(ctx, id, true)
}

// Accept repairs a blob with a copy that another site has sent. It does nothing if the blob is not recorded
// as damaged.
func (s *Service) Accept(ctx context.Context, id blob.ID, offered io.Reader) error {
	defer s.Pin(id)()
	stored, err := s.Keymap.DamagedBlob(ctx, id)
	if stored == nil {
		return err
	}
	if err := s.replace(ctx, *stored, offered); err != nil {
		return err
	}
	return s.closeRepaired(ctx, id)
}

func (s *Service) fetchAndReplace(ctx context.Context, stored blob.Blob) error {
	var replaced bool
	err := s.Fetch(ctx, stored.ID, func(offered io.Reader) error {
		err := s.replace(ctx, stored, offered)
		replaced = replaced || err == nil
		return err
	})
	if replaced {
		return nil
	}
	return cmp.Or(err, ErrNoCopy)
}

func (s *Service) replace(ctx context.Context, stored blob.Blob, offered io.Reader) error {
	if stored.Store != blob.InRow {
		return s.Blobs.Replace(ctx, stored, offered)
	}
	var data bytes.Buffer
	if err := stored.CopyVerified(&data, offered); err != nil {
		return err
	}
	return s.Keymap.ReplaceRowData(ctx, stored.ID, data.Bytes())
}
