package faults_test

import (
	"crypto/md5"
	"fmt"
	"math/rand/v2"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/anishathalye/porcupine"
	"golang.org/x/sync/errgroup"

	"cairn/e2e/harness"
)

// A key's state is the ETag of its content, or one of these.
const (
	absent = ""
	marked = "marker"
)

// ask is a request on one key.
type ask struct {
	method string
	// leaves is the state that it asks for.
	leaves   string
	ifMatch  string
	ifAbsent bool
}

type answer struct {
	status int
	etag   string
}

// register is what S3 says of one key. A conditional delete passes over an absent key, but fails on a marker.
func register(held string, a ask) (next string, expected answer) {
	deletes, readable := a.method == http.MethodDelete, held != absent && held != marked
	switch {
	case deletes && (a.ifMatch == "" || a.ifMatch == held):
		return a.leaves, answer{status: http.StatusNoContent}
	case deletes && held == absent:
		return held, answer{status: http.StatusNoContent}
	case !deletes && !readable && (a.method == http.MethodGet || a.ifMatch != ""):
		return held, answer{status: http.StatusNotFound}
	case a.ifMatch != "" && a.ifMatch != held, a.ifAbsent && readable:
		return held, answer{status: http.StatusPreconditionFailed}
	case a.method == http.MethodGet:
		return held, answer{http.StatusOK, held}
	}
	return a.leaves, answer{status: http.StatusOK}
}

var oneKey = porcupine.Model{
	Init: func() any { return absent },
	Step: func(state, input, output any) (bool, any) {
		next, expected := register(state.(string), input.(ask))
		return output.(answer) == expected, next
	},
}

func etagOf(content []byte) string { return fmt.Sprintf(`"%x"`, md5.Sum(content)) }

// racer conditions its writes on the last content that it saw.
type racer struct {
	*node
	random *rand.Rand
	seen   string
}

func (r *racer) act(target string, epoch time.Time) (porcupine.Operation, error) {
	a := ask{method: []string{http.MethodGet, http.MethodGet, http.MethodPut, http.MethodPut, http.MethodPut, http.MethodDelete}[r.random.IntN(6)]}
	var content []byte
	var header []string
	if a.method == http.MethodPut {
		content = noise(r.random, []int{16, 16, 8 << 10}[r.random.IntN(3)])
		a.leaves = etagOf(content)
	} else if strings.HasPrefix(target, versioned+"/") {
		a.leaves = marked
	}
	switch condition := r.random.IntN(3); {
	case condition == 0 && a.method == http.MethodPut:
		a.ifAbsent, header = true, []string{"If-None-Match", "*"}
	case condition == 1 && a.method != http.MethodGet && r.seen != "":
		a.ifMatch, header = r.seen, []string{"If-Match", r.seen}
	}
	called := time.Since(epoch)
	got, err := r.call(a.method, target, content, header...)
	returned, heard := time.Since(epoch), answer{status: got.status}
	switch {
	case err == nil && a.method == http.MethodGet:
		r.seen, heard.etag = etagOf(got.body), etagOf(got.body)
	case err == nil && a.method == http.MethodPut:
		r.seen = a.leaves
	case statusOf(err) == http.StatusNotFound || statusOf(err) == http.StatusPreconditionFailed:
		err = nil
	}
	return porcupine.Operation{Input: a, Call: int64(called), Output: heard, Return: int64(returned)}, err
}

// secondNode has a data directory of its own, with the first node's database, blobs and key.
func (n *node) secondNode() *node {
	site := harness.SiteAt(n.t, harness.TempDir(n.t))
	for _, shared := range []string{"blobs", "secret.key"} {
		harness.Must(n.t, os.Symlink(n.Path(shared), site.Path(shared)))
	}
	site.Env = []string{"CAIRN_DATABASE_URL=" + n.OpenDatabase().URL}
	return newNode(n.t, site.Serve(), n.key)
}

func race(t *testing.T, nodes []*node, target string, round int) []porcupine.Operation {
	const racers, turns = 6, 80
	history, epoch := make([]porcupine.Operation, racers*turns), time.Now()
	var running errgroup.Group
	for i := range racers {
		r := &racer{node: nodes[i%len(nodes)], random: newRandom(round*racers + i)}
		running.Go(func() (err error) {
			for at := i * turns; at < (i+1)*turns && err == nil; at++ {
				history[at], err = r.act(target, epoch)
				history[at].ClientId = i
			}
			return err
		})
	}
	harness.Must(t, running.Wait())
	return history
}

func TestWritesAndReadsOfAKeyOnTwoNodesAreLinearizable(t *testing.T) {
	first := startSite(t)
	nodes := []*node{first, first.secondNode()}
	for round := range *races {
		history := race(t, nodes, fmt.Sprint([]string{versioned, unversioned}[round%2], "/", round), round)
		// Running out of time is Unknown, which proves nothing.
		if result, info := porcupine.CheckOperationsVerbose(oneKey, history, time.Minute); result != porcupine.Ok {
			picture := filepath.Join(t.ArtifactDir(), "history.html")
			t.Fatalf("seed %d, round %d: %s; -artifacts keeps %s (%v)", *seed, round, strings.ToLower(string(result)), picture,
				porcupine.VisualizePath(oneKey, info, picture))
		}
		wantStaleReadNoticed(t, history)
	}
}

// wantStaleReadNoticed shows that the check can fail, with a last read that finds the first content.
func wantStaleReadNoticed(t *testing.T, history []porcupine.Operation) {
	reads := slices.DeleteFunc(slices.Clone(history), func(op porcupine.Operation) bool { return op.Output.(answer).etag == "" })
	stale := slices.MinFunc(reads, func(a, b porcupine.Operation) int { return int(a.Return - b.Return) })
	stale.Call, stale.Return = int64(time.Hour), int64(2*time.Hour)
	if result := porcupine.CheckOperationsTimeout(oneKey, append(history, stale), time.Minute); result != porcupine.Illegal {
		t.Errorf("a history with a stale read is %s", result)
	}
}
