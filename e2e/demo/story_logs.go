package main

import (
	"fmt"
	"time"

	"cairn/storage"
	"cairn/storage/expiry"
	"cairn/storage/history"
)

// shipLogs is a program whose habit of deleting lock files gives the reaper its work.
func (s story) shipLogs() {
	s.at(beginning, func() {
		s.note(s.store.SetReaping(s.ctx, s.admin, logs, history.Reaping{InBand: true, Background: true, MinAge: 10 * time.Minute}))
		s.note(s.store.SetExpiry(s.ctx, s.admin, logs, expiry.Rules{{ID: "Old versions", NoncurrentDays: 30, UploadDays: 7}}))
	})
	for round, ago := range moments() {
		s.at(ago+time.Second, func() {
			s.put(s.shipper, logs, files{s.now().UTC().Format("web/2006-01-02/1504.log"): accessLog(s.now(), round)})
			locks := []string{"shipper.pid"}
			s.put(s.shipper, logs, files{locks[0]: fmt.Appendln(nil, 4000+round)})
			for i := range 8 + round*7%23 {
				locks = append(locks, fmt.Sprintf("locks/%d-%d.lock", round, i))
			}
			s.delete(s.shipper, logs, locks...)
		})
	}
	s.at(8*day, s.composeLogs)
}

// composeLogs joins the first fortnight's logs.
func (s story) composeLogs() {
	request := storage.ComposeRequest{Bucket: logs, Key: "fortnight.log", Metadata: storage.Metadata{ContentType: "text/plain"}}
	page, err := s.store.List(s.ctx, s.admin, storage.ListQuery{Bucket: logs, Prefix: "web/", Limit: 14})
	s.note(err)
	for _, item := range page.Items {
		request.Sources = append(request.Sources, storage.ComposeSource{Ref: storage.Ref{Bucket: logs, Key: item.Key}})
	}
	s.noted(s.store.Compose(s.ctx, s.admin, request))
}
