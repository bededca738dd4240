#lang racket
;; Milliseconds that Redex needs to find each seeded bug of its own "stlc" benchmark, with each of its generators.
;; They are processor time, so a busy machine does not count against it.
;; usage: racket seeded-bugs.rkt CAP-SECONDS SEEDS
;; Each line is: bug, generator, and the median over the seeds, or "none" if that is past the cap.
(match-define (vector cap seeds) (vector-map string->number (current-command-line-arguments)))

(define (milliseconds-to-find bug generator seed)
  (define (from part name)
    (dynamic-require `(submod (lib ,(format "redex/benchmark/models/stlc+lists/stlc-~a.rkt" bug)) generators ,part) name))
  (define generate ((from generator 'get-generator)))
  (define holds? (from 'check-mod 'check))
  (define elapsed +inf.0)
  (random-seed seed)
  (define start (current-process-milliseconds))
  (define search
    (thread (λ ()
              (let loop () (when (holds? (generate)) (loop)))
              (set! elapsed (- (current-process-milliseconds) start)))))
  (let wait ()
    (unless (or (sync/timeout 0.02 search) (> (- (current-process-milliseconds) start) (* 1000 cap)))
      (wait)))
  (kill-thread search)
  elapsed)

;; The lower median. Once more than half the seeds have passed the cap, the rest cannot change it.
(define (median-to-find bug generator)
  (define middle (quotient (sub1 seeds) 2))
  (define times
    (for/fold ([times '()]) ([seed (in-range 1 (add1 seeds))] #:break (>= (count infinite? times) (- seeds middle)))
      (cons (milliseconds-to-find bug generator seed) times)))
  (if (>= (count infinite? times) (- seeds middle)) +inf.0 (list-ref (sort times <) middle)))

(for* ([bug (in-range 1 10)] [generator '(adhoc-mod ordered-mod typed-mod)])
  (milliseconds-to-find bug generator 0) ; a warm-up
  (define median (median-to-find bug generator))
  (printf "~a ~a ~a\n" bug generator (if (infinite? median) "none" median))
  (flush-output))
