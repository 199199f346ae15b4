package console

import (
	"net/http"

	"cairn/storage/recovery"
	"cairn/web"
)

// askAboutPublic returns the plan to run, which is a new one if the user chose to bring public files back private.
// It returns nil if it has answered the request, with a question or with the page of a job that is still planning.
func (h *console) askAboutPublic(r bucketRequest, plan *recovery.Job) (*recovery.Job, error) {
	public := plan.Plan[recovery.Public]
	switch {
	case public.Files == 0 || ticked(r, "public"):
		return plan, nil
	case !web.MayKeepPrivate(r.actor, &r.bucket.Bucket, plan):
		return nil, h.askToPublish(r, "open "+tally(public)+" that this brings back", r.back())
	case !ticked(r, "private"):
		question := web.PublicOrPrivate{Bucket: r.bucket, Verb: "Bring back", Files: public.Files, Form: typedForm(r), CancelURL: r.back()}
		return nil, h.render(r, http.StatusOK, web.PublicOrPrivatePage(question))
	}
	spec := plan.Spec
	spec.Private = true
	r.Request().Form.Del("job")
	private, err := h.findOrMakePlan(r, spec)
	if err != nil {
		return nil, err
	}
	if private.State == recovery.Planning {
		return nil, toJob(r, private)
	}
	return h.askAboutPublic(r, private)
}
