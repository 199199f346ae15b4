package main

import (
	"bytes"
	"cmp"
	"context"
	"mime"
	"path"
	"slices"
	"sync"
	"time"

	"golang.org/x/sync/errgroup"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/jobs"
	"cairn/storage/recovery"
	"cairn/storage/stats"
)

const day = 24 * time.Hour

// script gathers scenes in any order, and plays them in the order of time.
type script struct {
	*site
	ctx    context.Context
	scenes []scene
	// err is the first failure. It ends the play, so a scene need not check each step.
	err error
	mu  sync.Mutex
}

type scene struct {
	ago  time.Duration
	play func()
}

func (s *script) at(ago time.Duration, play func()) { s.scenes = append(s.scenes, scene{ago, play}) }

func (s *script) play() error {
	slices.SortStableFunc(s.scenes, func(a, b scene) int { return cmp.Compare(b.ago, a.ago) })
	present := time.Now()
	for _, next := range s.scenes {
		if s.err != nil {
			break
		}
		if t := present.Add(-next.ago); t.After(s.now()) {
			s.setClock(t)
		}
		next.play()
		s.note(s.store.Stats.Flush(s.ctx))
	}
	return s.err
}

func (s *script) note(err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.err = cmp.Or(s.err, err)
}

// noted is note for a call whose result is not needed.
func (s *script) noted(_ any, err error) { s.note(err) }

// count tells the store of a request, as an endpoint would.
func (s *script) count(who access.Actor, bucket string, in, out int64, began time.Time) {
	endpoint := stats.S3Endpoint
	if who.KeyID == "" && who.UserID != "" {
		endpoint = stats.ConsoleEndpoint
	}
	if who.KeyID != "" {
		s.noted(s.accounts.Credential(s.ctx, who.KeyID)) // which notes when the key was last used
	}
	s.store.Stats.CountRequest(bucket, in, out)
	s.store.Stats.CountResponse(endpoint, stats.Served, time.Since(began))
}

// files maps keys to content.
type files map[string][]byte

func (s *script) put(who access.Actor, bucket string, all files) {
	var uploads errgroup.Group // Those that overlap share a transaction.
	for key, content := range all {
		uploads.Go(func() error {
			defer s.count(who, bucket, int64(len(content)), 0, time.Now())
			_, err := s.store.Put(s.ctx, who, storage.PutRequest{
				Bucket: bucket, Key: key, Body: bytes.NewReader(content),
				Metadata: storage.Metadata{ContentType: cmp.Or(mime.TypeByExtension(path.Ext(key)), "text/plain")},
			})
			return err
		})
	}
	s.note(uploads.Wait())
}

func (s *script) delete(who access.Actor, bucket string, keys ...string) {
	defer s.count(who, bucket, 0, 0, time.Now())
	deletions := make([]storage.Deletion, len(keys))
	for i, key := range keys {
		deletions[i].Key = key
	}
	for _, result := range s.store.DeleteMany(s.ctx, who, bucket, deletions) {
		s.note(result.Err)
	}
}

// read looks a file up once, and counts that as so many downloads.
func (s *script) read(who access.Actor, bucket, key string, times int) {
	began := time.Now()
	object, err := s.store.Stat(s.ctx, who, storage.Ref{Bucket: bucket, Key: key})
	s.note(err)
	if err == nil {
		for range times {
			s.count(who, bucket, 0, object.Size, began)
		}
	}
}

func (s *script) runJob(who access.Actor, spec recovery.Spec) {
	job, err := s.store.Jobs.Plan(s.ctx, who, spec, jobs.UntilDone)
	s.note(err)
	if err == nil {
		s.noted(s.store.Jobs.Start(s.ctx, who, jobs.StartRequest{Bucket: spec.Bucket, Job: job.ID, Timeout: jobs.UntilDone}))
	}
}

func (s *script) runWorkers() { s.note(s.store.RunDueWork(s.ctx)) }
