package jobs

import (
	"cmp"
	"context"
	"slices"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/recovery"
)

// This file commits one batch of a job. The batch is a single op of the keymap's write path: decide makes its
// changes under the keys' locks, and record stores its report and the job's progress in the same transaction. So
// after a crash, a batch has happened completely or not at all. Only Empty bucket may need several transactions
// for a batch, since a key can have any number of versions. It records the batch in the last of them.

// jobBatch is the state of one batch while its transaction runs.
type jobBatch struct {
	queries queries
	job     *recovery.Job
	// fromBack is true if this is the last batch that is left, and not the first. See runFromBack.
	fromBack bool
	actor    access.Actor
	items    []recovery.Item
	// purgeLimit bounds the entries that one transaction purges, since a key can have any number of them.
	purgeLimit int

	// sources holds the versions that finishReinstating copies. They are read before any of them gets a new id.
	sources map[keymap.Ref]*keymap.Version

	// report is the items as carried out. It is nil if the batch must be run again to finish them.
	report []recovery.Item
	// saved is the job as record stored it.
	saved *recovery.Job
}

// commitBatch runs and commits the next batch from one end of a job. It returns the job with its new progress.
func (s *Service) commitBatch(ctx context.Context, job *recovery.Job, fromBack bool) (_ *recovery.Job, err error) {
	batch := jobBatch{queries: s.queries, job: job, fromBack: fromBack, purgeLimit: 2 * s.batchSize}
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
			op.Keys = append(op.Keys, targetOf(job, item, step))
			if step.Action == recovery.Revert || step.Action == recovery.Import || step.Action == recovery.Reinstate {
				op.Reads = append(op.Reads, sourceOf(job, item, step))
			}
		}
		if item.Reinstates() {
			op.Reinstates = true
			op.Then = cmp.Or(op.Then, &keymap.Op{Actor: batch.actor, Decide: batch.finishReinstating})
			op.Then.Keys = append(op.Then.Keys, targetOf(job, item, item.Steps[0]))
		}
	}
	op.Keys = slices.Compact(op.Keys)
	err = s.core.Keymap.Run(ctx, []*keymap.Op{op})[0]
	return batch.saved, err
}

// numberIn returns the number of the batch that comes next at this batch's end of the job.
func (b *jobBatch) numberIn(job *recovery.Job) int {
	if b.fromBack {
		return job.Batches - 1 - job.Back
	}
	return job.Front
}

// decide makes the batch's changes. It runs again if the transaction is retried, so it starts a fresh report.
func (b *jobBatch) decide(turn *keymap.Turn) error {
	b.report = nil
	b.sources = map[keymap.Ref]*keymap.Version{}
	if b.job.Kind == recovery.Empty {
		if finished, err := b.purge(turn); err != nil || !finished {
			return err
		}
	}
	b.report = slices.Clone(b.items)
	for i, item := range b.items {
		if len(item.Steps) == 0 {
			continue
		}
		reported, err := b.applyItem(turn, item)
		if err != nil {
			return err
		}
		b.report[i] = reported
	}
	return b.makePrivate(turn)
}

// record stores the batch's report and the job's progress. It rolls the whole batch back if the job has been
// paused, cancelled, dropped or restarted meanwhile, or if another driver has committed this batch.
func (b *jobBatch) record(ctx context.Context, turn *keymap.Turn) error {
	job, err := b.queries.in(turn).lock(ctx, b.job.ID)
	if err != nil {
		return err
	}
	number := b.numberIn(b.job)
	if job == nil || job.State != recovery.Running || b.numberIn(job) != number || !job.Resumed.Equal(b.job.Resumed) {
		return errOvertaken
	}
	b.saved = job
	if b.report != nil {
		if err := b.noteUndo(ctx, turn, job); err != nil {
			return err
		}
		b.advance(job, turn)
	}
	return b.queries.in(turn).save(ctx, job, update{Items: b.report, Number: number})
}

// advance adds the finished batch to the job's progress, and marks the job as done after its last batch.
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

// noteUndo records on the original job that it is being undone. It does so with the undo's first batch.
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
