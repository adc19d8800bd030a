<?php

declare(strict_types=1);

namespace App\Support;

trait HasTimestamps
{
    public ?\DateTimeImmutable $updatedAt = null;

    public function touch(): void
    {
        $this->updatedAt = new \DateTime();
    }
}
