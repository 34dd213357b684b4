</section>
</assessment>
</questestinterop>
