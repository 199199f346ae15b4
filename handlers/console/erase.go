package console

import (
	"errors"
	"net/http"
	"strings"
	"time"

	"cairn/storage"
	"cairn/storage/access"
	"cairn/storage/errs"
	"cairn/storage/paging"
	"cairn/storage/typed"
	"cairn/web"
)

var errOnlyOwnerErases = refusal{http.StatusForbidden, "only the bucket’s owner can erase"}

// erasureIn returns what a request asks to erase in its bucket. A file or a folder is erased as Deleted lists it, so
// with the deleted files that are still in the history.
func erasureIn(r bucketRequest) storage.Erasure {
	return storage.Erasure{
		Bucket: r.bucket.Name, Prefix: typed.AsFolder(r.FormValue("folder")), Key: r.key(), VersionID: r.FormValue("version"),
		Hidden: r.FormValue("version") == "" && r.FormValue("only") != "soft-deleted", LeaveMoved: r.key() == "" && !ticked(r, "moved"),
	}
}

func (h *console) showErase(r bucketRequest) error {
	return h.askToErase(r, erasureIn(r), http.StatusOK, typedForm(r))
}

// erase takes the whole bucket, or deleted files, only if the form says so. A field that is missing never widens it.
func (h *console) erase(r bucketRequest) error {
	erasure := erasureIn(r)
	erasure.Hidden = ticked(r, "hidden")
	if erasure.Prefix+erasure.Key == "" && !ticked(r, "all") {
		return errBadForm
	}
	return h.eraseIfConfirmed(r, erasure)
}

func (h *console) showEraseBucket(r bucketRequest) error {
	return h.askToErase(r, storage.Erasure{DeletedBucket: r.bucket.ID}, http.StatusOK, typedForm(r))
}

func (h *console) eraseBucket(r bucketRequest) error {
	return h.eraseIfConfirmed(r, storage.Erasure{DeletedBucket: r.bucket.ID})
}

func (h *console) askToErase(r bucketRequest, erasure storage.Erasure, status int, form web.Form) (err error) {
	if !r.may(access.Erase) {
		return errOnlyOwnerErases
	}
	question := web.EraseQuestion{Bucket: r.bucket, Erasure: erasure, Form: form, IsSignInFresh: signedIn(r).IsFresh}
	if question.Preview, err = h.store.PreviewErase(r.ctx(), r.actor, erasure); err != nil {
		return err
	}
	if erasure.Hidden && erasure.LeaveMoved && r.bucket.Usage.Moved > 0 {
		withMoved := erasure
		withMoved.LeaveMoved = false
		all, err := h.store.PreviewErase(r.ctx(), r.actor, withMoved)
		if err != nil {
			return err
		}
		question.Spared = all.Versions.Files + all.TooYoung.Files - question.Preview.Versions.Files - question.Preview.TooYoung.Files
	}
	if erasure.Hidden {
		erasure.Hidden = false
		softDeleted, err := h.store.PreviewErase(r.ctx(), r.actor, erasure)
		if err != nil {
			return err
		}
		question.SoftDeleted = softDeleted.Versions.Plus(softDeleted.TooYoung)
	}
	return h.render(r, status, web.ErasePage(question))
}

func (h *console) eraseIfConfirmed(r bucketRequest, erasure storage.Erasure) (err error) {
	if !r.may(access.Erase) {
		return errOnlyOwnerErases
	}
	if !r.confirmed() {
		form, status, _ := formWithError(r, errNotConfirmed, fieldsByError{errNotConfirmed: "confirm"})
		return h.askToErase(r, erasure, status, form)
	}
	if erasure.Before, err = time.Parse(time.RFC3339Nano, r.FormValue("shown")); err != nil {
		return errBadForm
	}
	actor, err := reauthenticated(r)
	if errors.Is(err, errs.SignInRequired) {
		return r.Redirect(http.StatusSeeOther, web.EraseURL(erasure))
	}
	if err != nil {
		return err
	}
	notice, err := h.runErasure(r, actor, erasure)
	if err != nil {
		return err
	}
	return h.redirect(r, web.AfterErasingURL(erasure), notice)
}

// runErasure waits for a small erasure. A large one goes on in the background.
func (h *console) runErasure(r bucketRequest, actor access.Actor, erasure storage.Erasure) (web.Notice, error) {
	type result struct {
		erased storage.Erased
		err    error
	}
	ctx, log := r.lastingCtx(), h.log(r)
	ended := make(chan result, 1)
	go func() {
		erased, err := h.store.Erase(ctx, actor, erasure)
		if err != nil && !errors.Is(err, errs.CodeRequired) {
			log.Error("an erasure stopped", "error", err)
		}
		ended <- result{erased, err}
	}()
	var timeout <-chan time.Time
	if usage := r.bucket.Usage; erasure.Key == "" && usage.SoftDeleted+usage.Versions-usage.Objects > paging.Max {
		timeout = time.After(3 * largeJobTimeout)
	}
	select {
	case result := <-ended:
		return erasedNotice(r.bucket.Name, result.erased), result.err
	case <-timeout:
		return web.Notice{Text: "Erasing goes on in the background. The count of soft-deleted versions falls as it does.", Tone: web.Plain}, nil
	}
}

func erasedNotice(bucket string, erased storage.Erased) web.Notice {
	var sentences []string
	if erased.Bucket {
		sentences = append(sentences, "Erased the bucket "+bucket+".")
	}
	if erased.Versions.Files > 0 || !erased.Bucket {
		sentences = append(sentences, "Erased "+web.Versions(erased.Versions)+".")
	}
	if erased.TooYoung.Files > 0 {
		sentences = append(sentences, "Kept "+web.Versions(erased.TooYoung)+" that this site does not let you erase yet.")
	}
	return done(strings.Join(sentences, " "))
}
