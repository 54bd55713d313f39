# Rewrites the tables of docs/paper.md and the pictures of docs/figures. It times the samplers, so
# run it on an idle machine.

.PHONY: paper
paper:
	$(CARGO) run --release --locked --example paper -- docs
