{# Printed at the top of the first page of every document. #}
