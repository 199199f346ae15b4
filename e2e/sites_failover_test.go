package e2e_test

import (
	"fmt"

	"cairn/e2e/harness"
)

func goUnconfirmed(s spread) {
	primary := s.at(s.east)
	s.east.MustLink(s.name, s.west, "--sync")
	s.east.MustLink(s.name, s.north, "--sync")
	s.trouble(s.west, harness.Always(harness.Hold))
	s.at(s.north).expect("one is enough", primary.put("one is enough", noise(5000)), noise(5000))

	s.west.Proxy.Repair()
	s.trouble(s.west, harness.Always(harness.Drop))
	s.trouble(s.north, harness.Always(harness.DropReply))
	wantS3Error(s.t, primary.tryPut("unconfirmed"), "ServiceUnavailable")
	s.west.Proxy.Repair()
	s.north.Proxy.Repair()
	s.awaitAgreement(s.east, s.west, s.north)
	s.at(s.west).expect("unconfirmed", nil, []byte("unconfirmed"))
}

func failOver(s spread) {
	old, promoted := s.at(s.east), s.at(s.west)
	s.east.MustLink(s.name, s.west, "--sync")
	s.east.MustLink(s.name, s.north)
	doomed := old.put("purged unheard", []byte("still wanted"))
	s.trouble(s.north, harness.Always(harness.Drop))
	for i := range 5 {
		old.put(fmt.Sprint("acknowledged-", i), noise(i*300_000))
	}
	s.east.Kill()
	for i := range 5 {
		promoted.expect(fmt.Sprint("acknowledged-", i), nil, noise(i*300_000))
	}

	// The old primary comes back cut off, and takes changes that nobody confirms.
	s.trouble(s.west, harness.Always(harness.Drop))
	s.west.MustRun("replica", "promote", s.name, "--yes")
	promoted.put("after", []byte("promotion"))
	s.east.Restart()
	wantS3Error(s.t, old.tryPut("unsent"), "ServiceUnavailable")
	wantS3Error(s.t, old.tryRemove("purged unheard", doomed), "ServiceUnavailable")
	s.north.Proxy.Repair()
	s.west.MustLink(s.name, s.north, "--sync")

	s.west.Proxy.Repair()
	harness.WaitFor(s.t, "the old primary to step down and hand over", func() bool {
		status := s.status(s.east)
		return status.Role == "secondary" && len(status.Links) == 0
	})
	s.wantWritesSentTo(s.west, s.east)
	promoted.expect("unsent", nil, []byte("unsent"))
	promoted.expect("purged unheard", doomed, []byte("still wanted"))

	s.west.MustLink(s.name, s.east)
	s.west.Reconcile(s.name)
	old.expect("after", nil, []byte("promotion"))
	if status := s.status(s.west); status.Epoch != 2 || status.HeldRemovals != 1 || status.AwaitsFormer {
		s.t.Errorf("the new primary stands so: %+v", status)
	}
}
