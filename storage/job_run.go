package storage

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"cairn/storage/access"
	"cairn/storage/internal/keymap"
	"cairn/storage/postgres"
	"cairn/storage/recovery"
)

// errOvertaken ends a driver whose job was paused, or whose batch another has stored.
const errOvertaken Error = "the job has moved on"

func (s *Store) drive(id string) <-chan error {
	return s.drivers.start(id, func(ctx context.Context) error {
		job, err := s.keymap.Job(ctx, id)
		for err == nil && job != nil && job.State == recovery.Running {
			err = s.keymap.Paced(ctx, func() (err error) {
				job, err = s.runBatch(ctx, job)
				return err
			})
		}
		switch err = s.explain(ctx, err); {
		case err == nil || errors.Is(err, errOvertaken):
			return nil
		case ctx.Err() != nil || errors.Is(err, ErrUnavailable) || errors.Is(err, ErrOutcomeUnknown) || errors.Is(err, ErrUnconfirmed):
			return err // It stays running, and is taken over.
		default:
			return errors.Join(err, s.stop(ctx, id, recovery.Running, recovery.Paused, err))
		}
	})
}

// jobActor returns the rights that a job's starter has at present.
func (s *Store) jobActor(ctx context.Context, job *recovery.Job) (actor access.Actor, err error) {
	if job.Operator {
		actor = access.Actor{Name: job.Actor.Name, Operator: true}
	} else if actor, err = s.actorNow(ctx, job.Actor); err != nil && !postgres.IsUnavailable(err) && ctx.Err() == nil {
		err = fmt.Errorf("%w: the account or key that started the job no longer works", ErrAccessDenied)
	}
	actor.Job, actor.Address, actor.SecondFactor = job.ID, job.Address, job.SecondFactor
	return actor, err
}

// jobBatch is one transaction of a job: its changes, its report and its progress.
type jobBatch struct {
	job   *recovery.Job
	actor access.Actor
	items []recovery.Item
	// purgeLimit bounds the entries that it removes, since one key can hold any number.
	purgeLimit int
	saved      *recovery.Job
}

func (s *Store) runBatch(ctx context.Context, job *recovery.Job) (_ *recovery.Job, err error) {
	batch := jobBatch{job: job, purgeLimit: 2 * s.batch}
	if batch.actor, err = s.jobActor(ctx, job); err != nil {
		return nil, err
	}
	if _, batch.items, err = s.keymap.JobBatch(ctx, job.ID, job.Next, ""); err != nil {
		return nil, err
	}
	op := &keymap.Op{Actor: batch.actor, Decide: batch.decide}
	for _, item := range batch.items {
		for _, step := range item.Steps {
			if op.Keys = append(op.Keys, targetOf(job, item, step)); step.Action == recovery.Revert || step.Action == recovery.Import {
				op.Reads = append(op.Reads, sourceOf(job, item, step))
			}
		}
	}
	err = s.keymap.Run(ctx, []*keymap.Op{op})[0]
	return batch.saved, err
}

func (b *jobBatch) decide(turn *keymap.Turn) error {
	job, err := turn.LockJob(b.job.ID)
	if err != nil {
		return err
	}
	if job == nil || job.State != recovery.Running || job.Next != b.job.Next || !job.Resumed.Equal(b.job.Resumed) {
		return errOvertaken
	}
	b.saved = job
	items := slices.Clone(b.items)
	if job.Kind == recovery.Empty {
		if finished, err := b.purge(turn); err != nil || !finished {
			return errors.Join(err, turn.SaveJob(job, keymap.JobChange{}))
		}
	}
	for i, item := range items {
		if len(item.Steps) == 0 {
			continue
		}
		if items[i], err = b.carryOut(turn, item); err != nil {
			return err
		}
		if items[i].Done {
			job.Changed.Add(item.Size)
		} else {
			job.Passed.Add(item.Size)
		}
	}
	if err := noteUndo(turn, job); err != nil {
		return err
	}
	if job.Next++; job.Next == job.Batches {
		job.State, job.Finished = recovery.Done, turn.Now()
	}
	return turn.SaveJob(job, keymap.JobChange{Items: items, Number: b.job.Next})
}

// noteUndo marks the job that an undo takes back, along with the undo's first batch.
func noteUndo(turn *keymap.Turn, undo *recovery.Job) error {
	if undo.Undoes == "" || undo.Next > 0 {
		return nil
	}
	original, err := turn.LockJob(undo.Undoes)
	if original == nil {
		return err
	}
	original.UndoneBy = undo.ID
	return turn.SaveJob(original, keymap.JobChange{})
}
