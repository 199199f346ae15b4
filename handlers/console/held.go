package console

import (
	"crypto/sha256"
	"fmt"
	"net/http"

	"cairn/storage"
	"cairn/storage/paging"
	"cairn/web"
)

const heldOnPage = 100

var errNotHeld = refusal{http.StatusNotFound, "that removal is no longer waiting"}

func (h *console) showHeld(r bucketRequest) error {
	held, err := h.store.HeldRemovals(r.ctx(), r.actor, r.bucket.Name, r.FormValue("cursor"), heldOnPage)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.HeldPage(r.bucket, held))
}

// chosenHeld returns all that wait, or the one that the request names.
func (h *console) chosenHeld(r bucketRequest) (chosen []storage.HeldRemoval, err error) {
	all, after := ticked(r, "all"), ""
	if !all {
		after = " " + r.key() // the start of that key
	}
	for more := true; more; more = after != "" {
		page, err := h.store.HeldRemovals(r.ctx(), r.actor, r.bucket.Name, after, paging.Max)
		if err != nil {
			return nil, err
		}
		for _, removal := range page.Items {
			if !all && removal.Key == r.key() && removal.Seq.String() == r.FormValue("version") {
				return []storage.HeldRemoval{removal}, nil
			}
		}
		if after = page.Next; all {
			chosen = append(chosen, page.Items...)
		}
	}
	if !all {
		return nil, errNotHeld
	}
	return chosen, nil
}

func (h *console) decideHeld(r bucketRequest) error {
	confirm, outcome := r.FormValue("decision") == "confirm", "Overruled "
	if !confirm && r.FormValue("decision") != "overrule" {
		return errBadForm
	}
	chosen, err := h.chosenHeld(r)
	if err != nil {
		return err
	}
	page := web.BucketURL(r.bucket.Name, "held-removals")
	r.Request().Form.Set("back", page)
	if confirm {
		if asked, err := h.askBeforeConfirming(r, chosen); asked || err != nil {
			return err
		}
		outcome = "Confirmed "
	}
	if err := h.store.DecideRemovals(r.lastingCtx(), r.actor, r.bucket.Name, chosen, confirm); err != nil {
		return err
	}
	return h.redirect(r, page, done(outcome+web.Count(len(chosen), "removal")+"."))
}

// askBeforeConfirming asks again if the former primary has handed over more since it last asked.
func (h *console) askBeforeConfirming(r bucketRequest, chosen []storage.HeldRemoval) (asked bool, err error) {
	var keys []string
	var bytes int64
	digest := sha256.New()
	for _, removal := range chosen {
		if !removal.Marker {
			keys, bytes = append(keys, removal.Key), bytes+removal.Size
			fmt.Fprintf(digest, "%s %q", removal.Seq, removal.Key)
		}
	}
	if doomed := fmt.Sprintf("%x", digest.Sum(nil)); r.FormValue("doomed") != doomed {
		r.Request().Form.Set("doomed", doomed)
		r.Request().Form.Del("confirm")
	}
	if len(keys) == 0 || r.confirmed() {
		return false, nil
	}
	return true, h.askFirst(r, web.Confirmation{
		Verb: "Purge", Loss: web.Count(len(keys), "version") + " (" + web.Size(bytes) + ")", Subjects: keys,
		Detail: "The former primary had purged this already. It then goes at every site.",
	})
}
