"""A formula for one quantity in terms of others: the solver's plan, carried out in symbols."""
