package jobs

import (
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// jobBatch is one transaction of a job: its changes, its report and its progress.
type jobBatch struct {
	queries  queries
	job      *recovery.Job
	fromBack bool
	actor    access.Actor
	items    []recovery.Item
	// purgeLimit bounds the entries that it removes, since one key can hold any number.
	purgeLimit int

	// report is the items as carried out. It is nil if the batch must be run again to finish them.
	report []recovery.Item
	saved  *recovery.Job
}

// runBatch runs the next batch from one end of a job, and returns the job as it then stands.
func (s *Service) runBatch(ctx context.Context, job *recovery.Job, fromBack bool) (_ *recovery.Job, err error) {
	batch := jobBatch{queries: s.queries, job: job, fromBack: fromBack, purgeLimit: 2 * s.batch}
	if batch.actor, err = s.jobActor(ctx, job); err != nil {
		return nil, err
	}
	if _, batch.items, err = s.queries.readBatch(ctx, job.ID, batch.numberIn(job), ""); err != nil {
		return nil, err
	}
	op := &keymap.Op{Actor: batch.actor, Decide: batch.decide, Keys: make([]keymap.Key, 0, len(batch.items))}
	op.Finally = func(turn *keymap.Turn) error { return batch.record(context.WithoutCancel(ctx), turn) }
	for _, item := range batch.items {
		for _, step := range item.Steps {
			if op.Keys = append(op.Keys, targetOf(job, item, step)); step.Action == recovery.Revert || step.Action == recovery.Import {
				op.Reads = append(op.Reads, sourceOf(job, item, step))
			}
		}
	}
	err = s.core.Keymap.Run(ctx, []*keymap.Op{op})[0]
	return batch.saved, err
}

func (b *jobBatch) numberIn(job *recovery.Job) int {
	if b.fromBack {
		return job.Batches - 1 - job.Back
	}
	return job.Front
}

func (b *jobBatch) decide(turn *keymap.Turn) (err error) {
	if b.report = nil; b.job.Kind == recovery.Empty {
		if finished, err := b.purge(turn); err != nil || !finished {
			return err
		}
	}
	b.report = slices.Clone(b.items)
	for i := 0; i < len(b.items) && err == nil; i++ {
		if len(b.items[i].Steps) > 0 {
			b.report[i], err = b.carryOut(turn, b.items[i])
		}
	}
	return err
}

// record stores the progress, or takes the whole batch back if the job no longer wants it.
func (b *jobBatch) record(ctx context.Context, turn *keymap.Turn) error {
	job, err := b.queries.in(turn).lock(ctx, b.job.ID)
	if err != nil {
		return err
	}
	number := b.numberIn(b.job)
	if job == nil || job.State != recovery.Running || b.numberIn(job) != number || !job.Resumed.Equal(b.job.Resumed) {
		return errOvertaken
	}
	if b.saved = job; b.report != nil {
		if err := b.noteUndo(ctx, turn, job); err != nil {
			return err
		}
		b.advance(job, turn)
	}
	return b.queries.in(turn).save(ctx, job, update{Items: b.report, Number: number})
}

func (b *jobBatch) advance(job *recovery.Job, turn *keymap.Turn) {
	for i, item := range b.report {
		if item.Done {
			job.Changed.Add(item.Size)
		} else if len(b.items[i].Steps) > 0 {
			job.Passed.Add(item.Size)
		}
	}
	if b.fromBack {
		job.Back++
	} else {
		job.Front++
	}
	if job.BatchesLeft() == 0 {
		job.State, job.Finished = recovery.Done, turn.Now()
	}
}

// noteUndo marks the job that an undo takes back, along with the undo's first batch.
func (b *jobBatch) noteUndo(ctx context.Context, turn *keymap.Turn, undo *recovery.Job) error {
	if undo.Undoes == "" || undo.Front > 0 {
		return nil
	}
	original, err := b.queries.in(turn).lock(ctx, undo.Undoes)
	if original == nil {
		return err
	}
	original.UndoneBy = undo.ID
	return b.queries.in(turn).save(ctx, original, update{})
}
