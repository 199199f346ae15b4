package burst_test

import (
	"fmt"
	"testing"
	"time"

	"cairn/storage/burst"
	"cairn/storage/history"
)

// actor plays one access key's changes to a bucket, ten a second.
type actor struct {
	now    time.Time
	files  map[string]burst.Write
	losses []burst.Loss
	busy   []burst.Work
}

// inBucketOf starts with files old/0, old/1 and so on, which someone else wrote long ago.
func inBucketOf(files int) *actor {
	a := &actor{now: time.Date(2030, 1, 1, 0, 0, 0, 0, time.UTC), files: map[string]burst.Write{}}
	for i := range files {
		a.files[fmt.Sprint("old/", i)] = burst.Write{At: a.now.Add(-48 * time.Hour), Size: 100}
	}
	return a
}

func (a *actor) wait(d time.Duration) *actor {
	a.now = a.now.Add(d)
	return a
}

const gone = -1

// set writes keys from..to-1 of a folder with a size, or deletes them.
func (a *actor) set(folder string, from, to int, size int64) *actor {
	for i := from; i < to; i++ {
		key := fmt.Sprint(folder, i)
		a.wait(100 * time.Millisecond)
		old, existed := a.files[key]
		loss := burst.Loss{At: a.now, Key: key, Action: history.Overwritten, Size: size, Old: old}
		a.files[key] = burst.Write{At: a.now, Size: size, Own: true, Overwrite: existed}
		if size == gone {
			loss.Action = history.Deleted
			delete(a.files, key)
		}
		if existed {
			a.losses = append(a.losses, loss)
		} else {
			loss.Action = history.Created
		}
		a.busy = append(a.busy, burst.Work{Span: burst.Span{First: a.now, Last: a.now}, Action: loss.Action})
	}
	return a
}

func (a *actor) times(n int, do func(i int)) *actor {
	for i := range n {
		do(i)
	}
	return a
}

func (a *actor) lock(i int) { a.set("locks/", i, i+1, 9).set("locks/", i, i+1, gone).wait(time.Second) }

func (a *actor) detect() (burst.Run, bool) {
	return burst.Detect(a.losses, a.busy, int64(len(a.files)))
}

func TestOnlyMassLossIsABurst(t *testing.T) {
	for name, c := range map[string]struct {
		files int
		work  func(*actor)
		want  bool
	}{
		"nothing":         {60, func(*actor) {}, false},
		"a first upload":  {0, func(a *actor) { a.set("new/", 0, 5000, 1) }, false},
		"lock files":      {3, func(a *actor) { a.times(500, a.lock) }, false},
		"one lock file":   {3, func(a *actor) { a.times(500, func(int) { a.lock(0) }) }, false},
		"one status file": {3, func(a *actor) { a.times(500, func(i int) { a.set("old/", 0, 1, int64(i%2*900)) }) }, false},
		"a rewriting job": {0, func(a *actor) { a.times(9, func(i int) { a.wait(3*time.Minute).set("out/", 0, 300, int64(50+i*i*i)) }) }, false},
		"tidying a few":   {60, func(a *actor) { a.set("old/", 0, 12, gone) }, false},
		"a small share":   {9000, func(a *actor) { a.set("old/", 0, 150, 7) }, false},
		"rolling segments": {0, func(a *actor) {
			a.set("live/", 0, 30, 9).times(200, func(i int) { a.wait(5*time.Second).set("live/", i+30, i+31, 9).set("live/", i, i+1, gone) })
		}, false},
		"a trickle":            {200, func(a *actor) { a.times(60, func(i int) { a.wait(time.Minute).set("old/", i, i+1, gone) }) }, false},
		"40 of 60 deleted":     {60, func(a *actor) { a.set("old/", 0, 40, gone) }, true},
		"40 of 60 overwritten": {60, func(a *actor) { a.set("old/", 0, 40, 100) }, true},
		"all of 12 deleted":    {12, func(a *actor) { a.set("old/", 0, 12, gone) }, true},
		"200 of very many":     {50000, func(a *actor) { a.set("old/", 0, 200, gone) }, true},
		"a mixed wreck":        {60, func(a *actor) { a.set("junk/", 0, 30, 1).set("old/", 0, 12, gone).set("old/", 12, 24, 1) }, true},
		"renamed one by one":   {60, func(a *actor) { a.times(40, func(i int) { a.set("enc/", i, i+1, 100).set("old/", i, i+1, gone) }) }, true},
		"own upload deleted":   {0, func(a *actor) { a.set("new/", 0, 60, 100).set("new/", 0, 40, gone) }, true},
		"own upload emptied":   {0, func(a *actor) { a.set("new/", 0, 60, 100).set("new/", 0, 40, 0) }, true},
		"a wreck amid locks":   {60, func(a *actor) { a.times(900, a.lock).set("old/", 0, 40, gone) }, true},
	} {
		a := inBucketOf(c.files)
		c.work(a)
		if _, got := a.detect(); got != c.want {
			t.Errorf("%s: burst is %v, want %v", name, got, c.want)
		}
	}
}

func TestARunTakesInItsNewFilesButNotEarlierWork(t *testing.T) {
	for name, c := range map[string]struct {
		before, wreck func(*actor)
	}{
		"after a pause": {
			func(a *actor) { a.set("work/", 0, 5, 1).set("old/", 59, 60, 1).wait(3 * time.Minute) },
			func(a *actor) { a.set("junk/", 0, 5, 1).set("old/", 0, 40, gone).set("junk/", 5, 9, 1) },
		},
		"after its own upload": {func(a *actor) { a.set("new/", 0, 60, 1) }, func(a *actor) { a.set("new/", 0, 40, gone) }},
		"amid steady work": {
			func(a *actor) { a.times(30, func(i int) { a.set("log/", i, i+1, 1).wait(time.Minute) }) },
			func(a *actor) { a.set("old/", 0, 40, gone) },
		},
	} {
		a := inBucketOf(60)
		c.before(a)
		first := len(a.busy)
		c.wreck(a)
		if run, _ := a.detect(); run.Span != (burst.Span{First: a.busy[first].First, Last: a.now}) {
			t.Errorf("%s: the run is %v, want %v to %v", name, run.Span, a.busy[first].First, a.now)
		}
	}
}

func TestChurnDoesNotKeepARunOpen(t *testing.T) {
	a := inBucketOf(60).set("old/", 0, 40, gone)
	run, _ := a.detect()
	wrecked := a.now
	for i := 0; run.TakesIn(a.now) && i < 100; i++ {
		a.lock(i)
		run = run.Extend(a.losses, a.busy)
		a.wait(time.Minute)
	}
	if tail := run.Last.Sub(wrecked); run.LastLoss != wrecked || tail <= 0 || tail > burst.Window+time.Second {
		t.Errorf("the run is %+v after a wreck that ended at %v", run, wrecked)
	}
}

func TestAThirdLikeRunIsUsual(t *testing.T) {
	ran := func(hoursAgo float64, folder string, deleted, restored int64) burst.Burst {
		at := inBucketOf(0).now.Add(-time.Duration(hoursAgo * float64(time.Hour)))
		return burst.Burst{Run: burst.Run{Span: burst.Span{First: at, Last: at}}, Folder: folder, Counts: burst.Counts{Deleted: deleted}, Restored: restored}
	}
	nightly := []burst.Burst{ran(24, "logs/12-20/", 100, 0), ran(48, "logs/12-19/", 90, 1)}
	for name, c := range map[string]struct {
		now     burst.Burst
		earlier []burst.Burst
		want    bool
	}{
		"nightly":      {ran(0, "logs/12-21/", 120, 0), nightly, true},
		"second night": {ran(0, "logs/12-21/", 120, 0), nightly[:1], false},
		"much larger":  {ran(0, "logs/", 900, 0), nightly, false},
		"elsewhere":    {ran(0, "site/", 100, 0), nightly, false},
		"in waves":     {ran(0, "", 100, 0), []burst.Burst{ran(0.1, "", 100, 0), ran(0.2, "", 100, 0)}, false},
		"undone":       {ran(0, "", 100, 0), []burst.Burst{ran(24, "", 100, 100), ran(48, "", 100, 100)}, false},
	} {
		if got := burst.IsUsual(c.now, c.earlier); got != c.want {
			t.Errorf("%s: usual is %v, want %v", name, got, c.want)
		}
	}
}

func TestBurstsAreToldInWords(t *testing.T) {
	for got, want := range map[string]string{
		burst.Counts{Deleted: 48210}.Phrase():                          "deleted 48,210 files",
		burst.Counts{Deleted: 1, Overwritten: 30, Created: 2}.Phrase(): "deleted 1 file, overwrote 30 and added 2",
		burst.Counts{Overwritten: 30, Purged: 30}.Phrase():             "overwrote 30 files and purged 30 versions",
		burst.CommonFolder("site/a/é", "site/a/è"):                     "site/a/",
		burst.CommonFolder("logs-old/a", "logs/a"):                     "",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
