</section>
