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

func (h *console) showHeldRemovals(r bucketRequest) error {
	held, err := h.store.HeldRemovals(r.ctx(), r.actor, r.bucket.Name, r.FormValue("cursor"), heldOnPage)
	if err != nil {
		return err
	}
	return h.render(r, http.StatusOK, web.HeldPage(r.bucket, held))
}

// chosenHeldRemovals returns every held removal if "all" is ticked, and otherwise the one that the request names.
func (h *console) chosenHeldRemovals(r bucketRequest) (chosen []storage.HeldRemoval, err error) {
	all, after := ticked(r, "all"), ""
	if !all {
		// This cursor begins at the first removal of that key.
		after = " " + r.key()
	}
	for {
		page, err := h.store.HeldRemovals(r.ctx(), r.actor, r.bucket.Name, after, paging.Max)
		if err != nil {
			return nil, err
		}
		for _, removal := range page.Items {
			if !all && removal.Key == r.key() && removal.Seq.String() == r.FormValue("version") {
				return []storage.HeldRemoval{removal}, nil
			}
		}
		if all {
			chosen = append(chosen, page.Items...)
		}
		if page.Next == "" {
			break
		}
		after = page.Next
	}
	if !all {
		return nil, errNotHeld
	}
	return chosen, nil
}

func (h *console) decideHeldRemovals(r bucketRequest) error {
	confirm := r.FormValue("decision") == "confirm"
	if !confirm && r.FormValue("decision") != "overrule" {
		return errBadForm
	}
	chosen, err := h.chosenHeldRemovals(r)
	if err != nil {
		return err
	}
	page := web.BucketURL(r.bucket.Name, "held-removals")
	r.Request().Form.Set("back", page)
	outcome := "Overruled "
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

// askBeforeConfirming asks first if confirming the removals would purge content. The form
// carries a digest of the versions that were shown, so it asks again if the former primary has handed over more
// since.
func (h *console) askBeforeConfirming(r bucketRequest, chosen []storage.HeldRemoval) (asked bool, err error) {
	var keys []string
	var bytes int64
	digest := sha256.New()
	for _, removal := range chosen {
		if !removal.Marker {
			keys = append(keys, removal.Key)
			bytes += removal.Size
			fmt.Fprintf(digest, "%s %q", removal.Seq, removal.Key)
		}
	}
	if lost := fmt.Sprintf("%x", digest.Sum(nil)); r.FormValue("doomed") != lost {
		r.Request().Form.Set("doomed", lost)
		r.Request().Form.Del("confirm")
		r.Request().Form.Del(web.RecoverableField)
	}
	if len(keys) == 0 || h.agreed(r) {
		return false, nil
	}
	return true, h.askToRemove(r, h.keptFor(r), web.Confirmation{
		Verb: "Purge", Loss: web.Count(len(keys), "version") + " (" + web.Size(bytes) + ")", Subjects: keys,
		Detail: "The former primary had purged this already. It then goes at every site.",
	})
}
